import { LESSON_ID } from '../../../../../../shared/src/career/lesson.ts';
import { isCupOver, type CupView, type RoomView } from '../../../../net/room-view.ts';
import { ordinal } from '../../../blocks/ui/format.ts';

/** On a split screen there is no one "you". */
export function raceHeadline({ entrants, ownSlot, cup }: RoomView, isSplit: boolean): string {
  const own = isSplit ? undefined : entrants.find((entrant) => entrant.slot === ownSlot);
  if (own?.finishS !== undefined && cup?.career === LESSON_ID) return 'Lesson passed';
  if (own && (own.finishS ?? own.eliminatedS) !== undefined)
    return own.position === 1 ? 'You win!' : `You finished ${ordinal(own.position)}`;
  const winner = entrants.find((entrant) => entrant.position === 1 && entrant.finishS !== undefined);
  if (!winner) return 'Nobody finished';
  return own ? `You did not finish · ${winner.name} wins` : `${winner.name} wins`;
}

export function cupHeadline(view: RoomView, cup: CupView, isSplit: boolean): string {
  const place = isSplit ? undefined : ownPlaceIn(view, cup);
  const isOver = isCupOver(cup);
  if (place === 1) return isOver ? 'You win the cup!' : 'You lead the cup';
  if (place) return isOver ? `You finish the cup ${ordinal(place)}` : `You are ${ordinal(place)} in the cup`;
  return `${cup.table.at(0)?.name ?? 'Nobody'} ${isOver ? 'wins' : 'leads'} the cup`;
}

/** From 1. Undefined for someone who has not raced in it. */
export function ownPlaceIn({ me }: RoomView, { table }: CupView): number | undefined {
  return table.findIndex(({ sessionId }) => sessionId === me?.id) + 1 || undefined;
}
