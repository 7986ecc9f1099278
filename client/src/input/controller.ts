import { KEY_HALVES, type KeyHalf } from './key-halves.ts';

export type PadIdentity = Pick<Gamepad, 'index' | 'id'>;

/** What one player of a split screen drives with. */
export type Controller = { kind: 'keys'; half: KeyHalf } | ({ kind: 'pad' } & PadIdentity);

export function padController({ index, id }: PadIdentity): Controller {
  return { kind: 'pad', index, id };
}

export function isSameController(a: Controller | undefined, b: Controller): boolean {
  if (a?.kind === 'pad' && b.kind === 'pad') return a.index === b.index && a.id === b.id;
  return a?.kind === 'keys' && b.kind === 'keys' && a.half === b.half;
}

export function readController(stored: unknown): Controller | undefined {
  const { kind, half, index, id } = (stored ?? {}) as Record<string, unknown>;
  if (kind === 'pad' && typeof index === 'number' && typeof id === 'string') return { kind, index, id };
  const known = KEY_HALVES.find((each) => each === half);
  return kind === 'keys' && known ? { kind, half: known } : undefined;
}

/**
 * The pad that each controller is now. A pad may come back under another index, so one that is missing takes a `new`
 * pad of its model. A spare that was there all along is not taken: nobody is holding it.
 */
export function findPads<Pad extends PadIdentity>(
  controllers: readonly (Controller | undefined)[],
  pads: readonly Pad[],
  isNew: (pad: Pad) => boolean,
): (Pad | undefined)[] {
  const found = controllers.map((controller) => pads.find((pad) => isSameController(controller, padController(pad))));
  controllers.forEach((controller, i) => {
    if (controller?.kind !== 'pad') return;
    found[i] ??= pads.find((pad) => pad.id === controller.id && isNew(pad) && !found.includes(pad));
  });
  return found;
}
