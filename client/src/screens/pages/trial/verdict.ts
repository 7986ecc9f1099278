import { medalFor, MEDALS, type Medal, type Medals } from '../../../../../shared/src/protocol/records.ts';
import type { LapFault } from '../../../../../shared/src/race/lap-faults.ts';
import { formatGap, formatTime } from '../../blocks/ui/format.ts';
import { FAULT_REASONS } from '../../features/hud/fault-reasons.ts';

/** What a lap is measured against. A time that is null does not exist; one that is undefined is not known. */
export interface TimesToBeat {
  bestS: number | null | undefined;
  recordS: number | null | undefined;
  medals: Medals | undefined;
}

export interface Verdict {
  kind: 'void' | 'lap' | 'triumph';
  title: string;
  detail: string;
  /** One that this lap wins for the first time. */
  medal?: Medal;
  /** How far this lap was from the next medal to win. */
  nextMedal?: string;
}

export function judgeLap(timeS: number, fault: LapFault, { bestS, recordS, medals }: TimesToBeat): Verdict {
  const time = formatTime(timeS);
  if (fault) return { kind: 'void', title: 'Lap not counted', detail: `${time} · ${FAULT_REASONS[fault]}` };
  const gap = bestS ? formatGap(timeS - bestS) : undefined;
  if (bestS && timeS >= bestS) return { kind: 'lap', title: time, detail: `${gap} to your best` };

  const earned = medals && medalFor(timeS, medals);
  const medal = medals && bestS && medalFor(bestS, medals) === earned ? undefined : earned;
  const feats = [
    medal && `${medal[0].toUpperCase()}${medal.slice(1)} medal`,
    recordS !== undefined && timeS < (recordS ?? Infinity) ? 'Track record' : bestS !== undefined && 'Personal best',
  ].filter((feat) => typeof feat === 'string');
  if (feats.length === 0) return { kind: 'lap', title: time, detail: 'A clean lap' };
  const [title, ...more] = feats;
  return { kind: 'triumph', title, detail: [time, gap, ...more].filter(Boolean).join(' · '), medal };
}

/** How much a lap must gain for the easiest medal that neither it nor the best before it has won. */
export function gapToMedal(timeS: number, bestS: number | undefined, medals: Medals): string | undefined {
  const quickestS = Math.min(timeS, bestS ?? Infinity);
  const next = MEDALS.findLast((medal) => quickestS > medals[`${medal}S`]);
  return next && `${Math.max(0.01, timeS - medals[`${next}S`]).toFixed(2)} s to ${next}`;
}
