import { HAS_SERVER } from '#host';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Leaderboard, Medals } from '../../../../../shared/src/protocol/records.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { useExpiring } from '../../blocks/ui/status.tsx';
import { gapToMedal, judgeLap, type Verdict } from './verdict.ts';

const SHOWN_MS = 4000;

interface Judged {
  /** Of the lap just ended, for a few seconds, which a restart does not cut short. */
  verdict: Verdict | undefined;
  /** The player's best lap that counted, saved or not. */
  bestS: number | undefined;
}

export function useVerdict(own: EntrantView | undefined, board?: Leaderboard, medals?: Medals): Judged {
  const [verdict, setVerdict] = useExpiring<Verdict>(SHOWN_MS);
  const [visitBestS, setVisitBestS] = useState<number>();
  const orBetter = (storedS: number | undefined): number | undefined =>
    storedS && visitBestS ? Math.min(storedS, visitBestS) : (storedS ?? visitBestS);
  const bestS = orBetter(board?.own?.timeS);

  useLayoutEffect(() => {
    const [timeS, fault = ''] = [own?.lapTimesS.at(-1), own?.lapFaults.at(-1)];
    if (timeS === undefined) return;
    // Without the leaderboard, this visit's laps prove no best and no record.
    const recordS = HAS_SERVER ? board && (orBetter(board.items.at(0)?.timeS) ?? null) : undefined;
    const marks = { bestS: board && (bestS ?? null), recordS };
    const nextMedal = medals && !fault ? gapToMedal(timeS, bestS, medals) : undefined;
    setVerdict({ ...judgeLap(timeS, fault, { ...marks, medals }), nextMedal });
    if (!fault) setVisitBestS(orBetter(timeS));
  }, [own?.lapTimesS.length]);
  return { verdict, bestS };
}
