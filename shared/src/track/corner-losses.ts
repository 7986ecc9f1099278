import { CORNER_KINDS, type CornerKind } from '../styles/names.ts';

/** The seconds that a driver loses to the racing line in one corner of each kind that they have driven. */
export type CornerLosses = Partial<Record<CornerKind, number>>;

/** Less than this is not worth a word. */
const TRIFLE_S = 0.05;

/** The kinds that cost time, the dearest first. */
export function worstCorners(losses: CornerLosses): [kind: CornerKind, lostS: number][] {
  return CORNER_KINDS.map((kind): [CornerKind, number] => [kind, losses[kind] ?? 0])
    .filter(([, lostS]) => lostS >= TRIFLE_S)
    .sort((a, b) => b[1] - a[1]);
}
