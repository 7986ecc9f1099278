import { CORNER_KINDS, type CornerKind } from '../styles/style.ts';

/**
 * The time that a driver loses in each kind of corner that they have driven, as a share of the racing line's. In
 * seconds, the worst would be hairpins for everyone, as those take longest.
 */
export type CornerLosses = Partial<Record<CornerKind, number>>;

/** Smaller losses are not reported. */
const LEAST_LOSS = 0.01;

/** The kinds that cost time, the worst first. */
export function worstCorners(losses: CornerLosses): [kind: CornerKind, lost: number][] {
  return CORNER_KINDS.map((kind): [CornerKind, number] => [kind, losses[kind] ?? 0])
    .filter(([, lost]) => lost >= LEAST_LOSS)
    .sort((a, b) => b[1] - a[1]);
}
