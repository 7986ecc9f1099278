import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { LESSON_M } from '../../../../../shared/src/career/lesson.ts';
import type { Command } from '../../../input/commands.ts';
import { device } from '../../../input/device.ts';
import { firstPadBinding } from '../../../input/gamepad.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import { keyName } from '../controls/key-names.ts';
import { Moment, type ModeHudProps } from '../hud/moments.tsx';
import './modes.css';

type Keys = Record<'go' | 'steer' | 'brake', string>;

/** The coach's words for each part of the lap, from where it begins. */
const STEPS: { fromM: number; title: string; words: (keys: Keys) => string }[] = [
  { fromM: -Infinity, title: 'Follow the coach', words: ({ go }) => `Hold ${go} on green.` },
  {
    fromM: LESSON_M.steering,
    title: '1 · Steering',
    words: ({ steer }) => `Steer with ${steer}. Short taps are enough for these bends.`,
  },
  {
    fromM: LESSON_M.braking,
    title: '2 · Braking',
    words: ({ brake }) => `Hairpin ahead. Hold ${brake} while you are still straight, let go, then turn.`,
  },
  {
    fromM: LESSON_M.slipstream,
    title: '3 · Slipstream',
    words: () => 'Tuck in right behind the coach. The air there pulls you along.',
  },
  {
    fromM: LESSON_M.finish,
    title: 'To the flag',
    words: () => 'One long bend to go. Lift a little, and keep your place.',
  },
];
const [BRAKING, SLIPSTREAM] = [2, 3];
/** Slow enough for the hairpin, and deep enough in the slipstream to feel it. */
const GOOD = { brakedMs: 19, draft: 0.35 };
/** The hairpin is this long before the straight. */
const HAIRPIN_M = 90;

export function LessonHud(props: ModeHudProps): JSX.Element {
  const { own, readouts } = props;
  const step = useComputed(() => STEPS.findLastIndex(({ fromM }) => readouts.distanceM.value >= fromM)).value;
  const hasTowed = useRef(false);
  const isTowed = useComputed(() => readouts.draft.value > GOOD.draft).value;
  const hasBraked = useComputed(
    () => readouts.distanceM.value > LESSON_M.slipstream - HAIRPIN_M && readouts.speedMs.value < GOOD.brakedMs,
  ).value;
  hasTowed.current ||= step === SLIPSTREAM && isTowed;
  if (!own || own.finishS !== undefined || own.wrongWay) return <Moment {...props} />;

  const isOnGrid = own.splitsS.length === 0 && step === STEPS.length - 1;
  const { title, words } = STEPS[isOnGrid ? 0 : step];
  let praise: string | undefined;
  if (step === BRAKING && hasBraked) praise = 'That’s the speed. Now turn, and back on the power.';
  if (step === SLIPSTREAM && hasTowed.current) praise = 'That’s the slipstream! Now pull out and pass.';
  if (step === SLIPSTREAM && own.position === 1) praise = 'You’re through. That is how races are won.';
  return (
    <div class="lesson hud-box" role="status" data-praise={praise && ''}>
      <b class="display">{title}</b>
      <p>{praise ?? words(keyWords())}</p>
    </div>
  );
}

function keyWords(): Keys {
  if (device.value === 'touch') return { go: 'Go', steer: 'the arrows', brake: 'Brake' };
  if (device.value === 'gamepad' && firstPadBinding())
    return { go: 'the accelerator', steer: 'left and right', brake: 'the brake' };
  if (device.value === 'gamepad') return { go: 'RT', steer: 'the left stick', brake: 'LT' };
  const key = (command: Command): string => keyName(bindings.value[command].find(Boolean) ?? '');
  return { go: key('throttle'), steer: `${key('left')} and ${key('right')}`, brake: key('brake') };
}
