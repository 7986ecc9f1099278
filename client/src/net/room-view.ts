import type { Skill } from '../../../shared/src/bots/skills.ts';
import type { CupRow } from '../../../shared/src/career/cup-record.ts';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import type { Compound, Tyres } from '../../../shared/src/physics/compounds.ts';
import type { RoomSettings } from '../../../shared/src/protocol/messages.ts';
import type { Profile } from '../../../shared/src/protocol/players.ts';
import type { SaveStatus } from '../../../shared/src/protocol/records.ts';
import type { Phase, RoomState } from '../../../shared/src/protocol/state.ts';
import type { GhostReason } from '../../../shared/src/race/ghosting.ts';
import type { LapFault } from '../../../shared/src/race/lap-faults.ts';
import type { StyleName } from '../../../shared/src/styles/builtin-styles.ts';
import type { CornerKind } from '../../../shared/src/styles/style.ts';
import type { CornerLosses } from '../../../shared/src/track/corner-losses.ts';
import { SECTOR_COUNT } from '../../../shared/src/track/track.ts';

export interface PlayerView extends Profile {
  id: string;
  ready: boolean;
  connected: boolean;
  points: number;
  isHost: boolean;
  save: SaveStatus;
  /** Goes up with each lap or result saved. */
  saves: number;
  /** 0 until they have a pace. */
  level: number;
  /** To start on; empty to leave it to their crew. */
  tyres?: Tyres;
  /** In the last race. */
  cornerLosses?: CornerLosses;
}

export interface EntrantView extends Profile {
  slot: number;
  number: number;
  /** Undefined for a person. */
  skill: Skill | undefined;
  standIn: boolean;
  position: number;
  /** The race time at the end of each sector so far. */
  splitsS: number[];
  lapTimesS: number[];
  /** Why the lap under way does not count for the leaderboard, and why each finished one did not. */
  lapFault: LapFault;
  lapFaults: LapFault[];
  finishS: number | undefined;
  /** It has been eliminated, or the race has ended without it finishing. */
  isOut: boolean;
  gapS: number;
  wrongWay: boolean;
  points: number;
  /** One of the viewer's own rivals. */
  isRival?: boolean;
  /** The lap that earned its place on the grid, if there was qualifying. */
  qualifyingS?: number;
  ghostReason?: GhostReason;
  /** Gained by cuts and not yet given back. */
  owedS?: number;
  /** Each set of tyres so far, in a race with stops. */
  stints?: Compound[];
  /** What a stop now would put on. */
  nextTyres?: Tyres;
  isCalledIn?: boolean;
  itemsUsed?: number;
  /** When it dropped out of an elimination race. */
  eliminatedS?: number;
  /** The points that this race gave it. */
  scored?: number;
}

/** A track of the vote. */
export interface CandidateView {
  trackId: string;
  name: string;
  theme: string;
  lengthM: number;
  /** x and y in turn. */
  outline: number[];
  voters: string[];
  style: StyleName;
  richIn: CornerKind | '';
}

export interface CupView {
  races: number;
  racesRun: number;
  /** The leader first. */
  table: (Omit<CupRow, 'isBot'> & { sessionId: string })[];
  /** Which of the career's it is; empty for a room's own. */
  career: string;
}

export function isCupOver({ racesRun, races }: CupView): boolean {
  return racesRun === races;
}

/** A room's slow-changing state as plain data, from one client's point of view. */
export interface RoomView {
  id: string;
  /** The viewer's own, whether or not they hold a seat. */
  sessionId: string;
  /** Empty where there is no server. */
  code: string;
  name: string;
  isPrivate: boolean;
  isShowcase: boolean;
  phase: Phase;
  raceNumber: number;
  /** The countdown or race under way is the one flying lap that sets the grid. */
  isQualifying?: boolean;
  /** The race waits for its drivers, and whether it is waiting now. */
  canPause?: boolean;
  isPaused?: boolean;
  /** Whole seconds until the cars move again, in the count after a pause. */
  resumeInS?: number;
  /** Whole seconds until the phase ends by itself, if it has such a time. */
  secondsLeft: number | undefined;
  trackId: string;
  generating: boolean;
  settings: RoomSettings;
  players: PlayerView[];
  spectators: number;
  /** Undefined for a spectator. */
  me: PlayerView | undefined;
  laps: number;
  /** Of the race last run; empty until it is saved. */
  replayId: string;
  /** In grid order. */
  entrants: EntrantView[];
  /** Undefined for a spectator, and for a driver who joined after the start. */
  ownSlot: number | undefined;
  ballot: CandidateView[];
  cup: CupView | undefined;
}

/** What it takes to show a race, which a replay can give too. */
export type RaceView = Pick<
  RoomView,
  | 'phase'
  | 'raceNumber'
  | 'isQualifying'
  | 'isPaused'
  | 'resumeInS'
  | 'secondsLeft'
  | 'trackId'
  | 'players'
  | 'me'
  | 'laps'
  | 'entrants'
  | 'ownSlot'
> & { settings?: Pick<RoomSettings, 'mode'> };

/** Of what is being driven now: a qualifying lap is a plain race in any mode. */
export function modeOf({ isQualifying, settings }: RaceView): string {
  return isQualifying || !settings ? 'race' : settings.mode;
}

export function ownSlotIn(state: RoomState, sessionId: string): number | undefined {
  const slot = state.entrants.findIndex((entrant) => entrant.sessionId === sessionId);
  return slot < 0 ? undefined : slot;
}

/** Whether a pause, or the count after it, has the race standing still. */
export function isHeld({ paused, tick, resumeTick }: RoomState): boolean {
  return paused || (resumeTick > 0 && tick <= resumeTick);
}

export function viewRoom(state: RoomState, room: { id: string; isShowcase: boolean }, sessionId: string): RoomView {
  const players = Array.from(
    state.players.entries(),
    ([id, { name, colour, number, ready, connected, points, save, saves, level, tyres, cornerLosses }]) => {
      return {
        id,
        name,
        colour,
        number,
        ready,
        connected,
        points,
        save,
        saves,
        level,
        tyres,
        cornerLosses: Object.fromEntries(cornerLosses.entries()),
        isHost: id === state.hostId,
      };
    },
  );
  const settings = state.settings.toJSON() as RoomSettings;
  return {
    ...room,
    name: state.name,
    isPrivate: state.private,
    phase: state.phase,
    raceNumber: state.raceNumber,
    isQualifying: state.qualifying,
    canPause: state.canPause,
    isPaused: state.paused,
    resumeInS: state.resumeTick > state.tick ? Math.ceil((state.resumeTick - state.tick) / TICK_RATE) : undefined,
    secondsLeft: state.endTick > 0 ? Math.max(0, Math.ceil((state.endTick - state.tick) / TICK_RATE)) : undefined,
    trackId: state.trackId,
    generating: state.generating,
    settings,
    code: state.code,
    sessionId,
    ballot: state.ballot.toJSON() as CandidateView[],
    cup: settings.cup > 0 ? { races: settings.cup, ...(state.cup.toJSON() as Omit<CupView, 'races'>) } : undefined,
    players,
    spectators: state.spectators,
    me: players.find((player) => player.id === sessionId),
    laps: state.laps,
    replayId: state.replayId,
    entrants: Array.from(state.entrants, (entrant, slot): EntrantView => {
      const { name, colour, number, standIn, position, gapS, wrongWay, points } = entrant;
      const splitsS = Array.from(entrant.splitsS);
      return {
        ...{ slot, name, colour, number, standIn, position, gapS, wrongWay, points, splitsS },
        skill: entrant.skill || undefined,
        lapTimesS: lapTimes(splitsS),
        lapFault: entrant.lapFault,
        lapFaults: Array.from(entrant.lapFaults) as LapFault[],
        finishS: entrant.finishS || undefined,
        isOut: entrant.eliminated || (state.phase === 'results' && !entrant.finishS),
        isRival: entrant.rivalOf === sessionId,
        qualifyingS: entrant.qualifyingS || undefined,
        ghostReason: entrant.ghostReason,
        owedS: entrant.owedTenths / 10,
        stints: Array.from(entrant.stints) as Compound[],
        nextTyres: entrant.nextTyres,
        isCalledIn: entrant.calledIn,
        itemsUsed: entrant.itemsUsed,
        eliminatedS: entrant.eliminated ? entrant.eliminatedS : undefined,
        scored: entrant.scored,
      };
    }),
    ownSlot: ownSlotIn(state, sessionId),
  };
}

export function lapTimes(splitsS: readonly number[]): number[] {
  const endsS = splitsS.filter((_, i) => (i + 1) % SECTOR_COUNT === 0);
  return endsS.map((endS, lap) => endS - (endsS[lap - 1] ?? 0));
}
