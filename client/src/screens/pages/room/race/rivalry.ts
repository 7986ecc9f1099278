import type { EntrantView, RaceView } from '../../../../net/room-view.ts';

/** Who beat whom, between the player and each of their rivals. Empty if they have none. */
export function rivalryLine({ entrants, ownSlot }: Pick<RaceView, 'entrants' | 'ownSlot'>): string {
  const own = entrants.find((entrant) => entrant.slot === ownSlot);
  if (!own) return '';
  return entrants
    .filter((rival) => rival.isRival && (rival.finishS ?? own.finishS ?? own.eliminatedS) !== undefined)
    .sort((a, b) => a.position - b.position)
    .map((rival) => {
      const outcome = own.position < rival.position ? `You beat ${rival.name}` : `${rival.name} beat you`;
      return `${outcome}${margin(own, rival)}.`;
    })
    .join(' ');
}

function margin(a: EntrantView, b: EntrantView): string {
  if (a.finishS === undefined || b.finishS === undefined) return '';
  const gapS = Math.abs(a.finishS - b.finishS);
  return ` by ${gapS < 1 ? Math.max(0.01, gapS).toFixed(2) : gapS.toFixed(1)}\u00a0s`;
}
