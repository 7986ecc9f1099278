import type { EntrantState, RoomState } from '../../protocol/state.ts';
import type { Race } from '../../race/race.ts';
import type { Stint } from '../../race/stints.ts';
import type { Mode } from '../modes/mode.ts';

/** Gaps change all the time, so they are sent only when asked: they would cost as much as a car's position. */
export function publishStandings(state: RoomState, mode: Mode, race: Race, withGaps: boolean): void {
  const order = mode.standings(race);
  const winnerS = race.entrants[order[0]].finishS ?? 0;
  // A schema's arrays are proxies, so each is gone through once and each length is read once.
  state.entrants.forEach((entrant, slot) => {
    const place = order.indexOf(slot);
    const { splitsS, finishS, gapS, marksPassed, wrongWay, lapFault, lapFaults, ghostReason, owedS } =
      race.entrants[slot];
    const { stints, nextTyres, car, itemsUsed, eliminatedS } = race.entrants[slot];
    if (stints.length > 0) {
      publishStints(entrant, stints);
      entrant.nextTyres = nextTyres;
      entrant.calledIn = car.isCalledIn;
    }
    entrant.position = place + 1;
    entrant.itemsUsed = itemsUsed;
    if (eliminatedS !== undefined) Object.assign(entrant, { eliminated: true, eliminatedS });
    entrant.wrongWay = wrongWay;
    entrant.ghostReason = ghostReason;
    entrant.owedTenths = Math.ceil(10 * owedS);
    entrant.lapFault = finishS === undefined ? lapFault : '';
    const shownSplits = entrant.splitsS.length;
    if (shownSplits < splitsS.length) {
      entrant.splitsS.push(...splitsS.slice(shownSplits));
      entrant.lapFaults.push(...lapFaults.slice(entrant.lapFaults.length));
    }
    if (finishS !== undefined) {
      entrant.finishS = finishS;
      entrant.gapS = finishS - winnerS;
    } else if (withGaps && eliminatedS === undefined) {
      // A car that has stopped passes no marks, but it is falling behind all the same.
      const overdueS = race.timeS - (race.firstPassS[marksPassed] ?? race.timeS);
      entrant.gapS = place === 0 ? 0 : Math.max(gapS, overdueS);
    }
  });
}

/** Only the first set ever changes, as a driver may think again on the grid. */
function publishStints({ stints: shown }: EntrantState, stints: readonly Stint[]): void {
  const count = shown.length;
  if (count < stints.length) shown.push(...stints.slice(count).map(({ tyres }) => tyres));
  else if (count === 1 && shown[0] !== stints[0].tyres) shown[0] = stints[0].tyres;
}

export function awardPoints(state: RoomState, points: readonly number[], botPoints: Map<string, number>): void {
  state.entrants.forEach((entrant, slot) => {
    entrant.scored = points[slot];
    entrant.points = Math.min(0xffff, entrant.points + points[slot]);
    const player = state.players.get(entrant.sessionId);
    if (player) player.points = entrant.points;
    else if (entrant.skill) botPoints.set(entrant.name, entrant.points);
  });
}
