import type { LoopChoice } from '../../protocol/imports.ts';
import { quoted } from '../../track/files/track-file-error.ts';
import { trackName } from '../../track/track-name.ts';
import { ImportError } from '../options.ts';
import type { Loop } from './loop.ts';
import { loopLength } from './polyline.ts';

const MOST_LISTED = 50;

/** The loop with this name or number, or a part of whose name this is. Without a pick, there must be only one. */
export function pickLoop<Picked extends Loop>(loops: readonly Picked[], pick: string | undefined): Picked {
  if (loops.length === 1 && pick === undefined) return loops[0];
  const choices = choicesOf(loops);
  const wanted = folded(pick ?? '');
  const tests: ((name: string, i: number) => boolean)[] = [
    (name) => name === wanted,
    (_, i) => String(i + 1) === wanted,
    (name) => name.includes(wanted),
  ];
  const matches = tests
    .map((test) => loops.filter((_, i) => test(folded(choices[i].name), i)))
    .find(({ length }) => length > 0);
  if (pick !== undefined && matches?.length === 1) return matches[0];

  const listed = choices.slice(0, MOST_LISTED).map(({ name, lengthM }) => `"${name}" (${lengthM} m)`);
  if (choices.length > MOST_LISTED) listed.push(`and ${choices.length - MOST_LISTED} more`);
  const cause =
    pick === undefined
      ? `the file has ${loops.length} loops`
      : `${matches ? 'more than one' : 'no'} loop is called ${quoted(pick)}`;
  throw new ImportError(`${cause}. Choose one with --pick: ${listed.join(', ')}.`, { loops: choices });
}

/** Each has a name of its own, which is its number where the file gives none or gives one twice. */
function choicesOf(loops: readonly Loop[]): LoopChoice[] {
  const names = loops.map(({ name }) => trackName(name));
  return loops.map(({ points }, i) => {
    const isShared = names.some((other, k) => k !== i && folded(other) === folded(names[i]));
    const name = names[i] === '' ? `Loop ${i + 1}` : isShared ? `${names[i]} ${i + 1}` : names[i];
    return { name, lengthM: Math.round(loopLength(points)) };
  });
}

function folded(name: string): string {
  return name.normalize('NFKD').replace(/\p{M}/gu, '').trim().toLowerCase();
}
