import type { SkillSetting } from '../bots/skills.ts';
import type { Compound } from '../physics/compounds.ts';
import type { WeatherSetting } from '../physics/weather.ts';
import { MAX_CARS, type GridOrder } from '../race/grid.ts';
import type { StyleName } from '../styles/builtin-styles.ts';
import type { CornerKind, Difficulty } from '../styles/style.ts';
import type { Flip } from '../track/flips.ts';
import type { Profile } from './players.ts';
import type { Phase, Role } from './state.ts';
import type { BridgeSetting, LengthSetting, StyleSetting } from './track-settings.ts';

/** People race in a `race` room. In the `showcase`, bots race for whoever is watching. */
export const RACE_ROOM = 'race';
export const SHOWCASE_ROOM = 'showcase';

/** A close field with the quickest at the back, which makes for passing. */
export const SHOWCASE_SETTINGS = { bots: MAX_CARS, laps: 2, skill: 'matched', grid: 'reverse' } as const;

export const RECONNECT_WINDOW_S = 30;
/** Between races, a room waits this long for its last player, who may be off sending the link. */
export const LAST_PLAYER_WINDOW_S = 5 * 60;
/** A room that has been paused for this long closes. */
export const LONGEST_PAUSE_S = 30 * 60;
export const MAX_ROOM_NAME_LENGTH = 40;

export interface JoinOptions extends Partial<Profile> {
  role?: Role;
  /** The browser's secret, under which laps and results are kept. */
  token?: string;
  /** The same secret for all who drive on one page, so that they can pause. */
  page?: string;
}

export interface RoomSettings {
  laps: number;
  bots: number;
  skill: SkillSetting;
  difficulty: Difficulty;
  /** Empty to vary from race to race. */
  theme: string;
  grid: GridOrder;
  /** Off, cars pass through each other. */
  contact: boolean;
  /** One of the game's modes. */
  mode: string;
  /** One of the host's cars, which everyone drives. */
  car: string;
  weather: WeatherSetting;
  /** How many races the cup has, from 3 to 8; 0 for single races. */
  cup: number;
  /** Gives a cup its tracks and its bots. The room draws one for a cup that has none. */
  cupSeed: string;
  /** The cup's races take turns among the modes. */
  cupMixed: boolean;
  chat: boolean;
  style: StyleSetting;
  length: LengthSetting;
  /** A client may also say true or false. */
  bridge: BridgeSetting;
  /** The car is the one that the track's style is for. Choosing a `car` turns this off. */
  autoCar: boolean;
  /** The laps are as many as take two to three minutes. Choosing `laps` turns this off. */
  autoLaps: boolean;
}

export interface CreateOptions extends JoinOptions, Partial<RoomSettings> {
  roomName?: string;
  /** Unlisted: only its link leads to it. */
  private?: boolean;
  /** When races start: once everyone is `ready`, on a `timer` too, or the first of them `now`. */
  start?: 'ready' | 'timer' | 'now';
  /** A stored track for the first race. */
  trackId?: string;
  /** Makes `joinOrCreate` consider only rooms that are in their lobby with a seat free. */
  open?: true;
  /** One of the career's cups, which sets everything else. Only the creator drives, from where they left off. */
  career?: string;
  /** The first track has many corners of this kind. */
  richIn?: CornerKind;
  /** The style that the creator raced last, which a `varied` room does not begin with. */
  lastStyle?: StyleName;
}

/** What a client may send. As a request, each is answered, or refused with a `Refusal`. */
export interface ClientMessages {
  /** Answered with the room's `TrackBundle`. */
  circuit: undefined;
  /** In the lobby, ready to race; in the results, or once eliminated, ready to move on. */
  ready: { ready: boolean };
  /** Take a seat, or give it up and watch. */
  role: { role: Role };
  /** Name and livery, from the next race on. */
  profile: Profile;
  /** Holds the race while the room `canPause`. */
  pause: { paused: boolean };
  /** During a race, those for the next stop, and otherwise those to start on. `auto` leaves it to the crew. */
  tyres: { tyres: Compound | 'auto' };
  /** Passed on to everyone as a `ChatLine`. */
  chat: { text: string };
  /** In the results, for a track of the `ballot`. */
  vote: { trackId: string };
  // The rest are the host's.
  settings: Partial<RoomSettings>;
  /** A stored track, or without an id a new one. */
  track: { trackId?: string };
  /** The room's track reversed or mirrored, which is a track of its own. */
  flip: { flip: Flip };
  start: undefined;
  /** In the results, goes back to the lobby now. */
  lobby: undefined;
  kick: { sessionId: string };
  /** In the lobby, takes the cup back to its first race. */
  restart: undefined;
}

export interface Refusal {
  code: string;
  message: string;
}

/** Codes of a refused join, as in HTTP, and of a connection that the room closes. */
export const BAD_OPTIONS = 400;
/** The host has kicked this player from the room. */
export const BANNED = 403;
export const ROOM_GONE = 404;
export const ROOM_FULL = 409;
/** It takes no spectators either. */
export const ROOM_LOCKED = 423;
/** The server is full or restarting, or a limit is reached. The message says which. */
export const TRY_LATER = 429;
export const KICKED = 4100;

/** A row of `GET /api/rooms`. */
export interface RoomListing {
  id: string;
  name: string;
  phase: Phase;
  trackId: string;
  trackName: string;
  players: number;
  seats: number;
  spectators: number;
}
