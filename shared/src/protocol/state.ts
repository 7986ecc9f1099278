import { schema, t, type SchemaType } from '@colyseus/schema';
import type { Skill, SkillSetting } from '../bots/skills.ts';
import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import { NO_SPEED_LIMIT, type PitStage } from '../physics/car.ts';
import { NEW_TREAD, type Tyres } from '../physics/compounds.ts';
import { MOST_DAMAGE_S, SHUNTED_S } from '../physics/damage.ts';
import { FULL_DRIFT_RAD } from '../physics/drift.ts';
import type { Item } from '../physics/items.ts';
import type { WeatherSetting } from '../physics/weather.ts';
import type { GhostReason } from '../race/ghosting.ts';
import type { GridOrder } from '../race/grid.ts';
import type { HazardKind } from '../race/hazards.ts';
import type { LapFault } from '../race/lap-faults.ts';
import { DEFAULT_STYLE } from '../styles/builtin-styles.ts';
import type { Difficulty } from '../styles/style.ts';
import { Candidate } from './ballot-state.ts';
import { CupState } from './cup-state.ts';
import type { Pattern } from './players.ts';
import type { SaveStatus } from './records.ts';
import type { BridgeSetting, LengthSetting, StyleSetting } from './track-settings.ts';

export type Phase = 'lobby' | 'countdown' | 'race' | 'results';

/** A driver holds a seat, and has a car from the next race to start. A spectator holds none. */
export type Role = 'driver' | 'spectator';

export const Player = schema(
  {
    name: t.string().default(''),
    colour: t.string().default(''),
    ready: t.boolean().default(false),
    connected: t.boolean().default(true),
    /** Over all of the room's races. */
    points: t.uint16().default(0),
    save: t.string<SaveStatus>().default(''),
    /** Goes up with each lap or result saved, after which the leaderboard may have changed. */
    saves: t.uint16().default(0),
    /** The highest that their pace in the room's car has earned; 0 until they have one. */
    level: t.uint8().default(0),
    pattern: t.string<Pattern>().default('stripes'),
    /** On their car. No two players have the same. */
    number: t.uint8().default(0),
    /** Those that they start an endurance race on; empty to leave it to their crew. */
    tyres: t.string<Tyres>().default(''),
    /** By kind of corner, the time that they lost there in the last race, as a share of the racing line's. */
    cornerLosses: t.map('float32'),
  },
  'Player',
);
export type Player = SchemaType<typeof Player>;

const Settings = schema(
  {
    laps: t.uint8().default(3),
    /** The most bots on the grid; they give way to people. */
    bots: t.uint8().default(11),
    skill: t.string<SkillSetting>().default('mixed'),
    difficulty: t.string<Difficulty>().default('medium'),
    /** Empty to vary from race to race. */
    theme: t.string().default(''),
    grid: t.string<GridOrder>().default('mixed'),
    /** Off, cars pass through each other. */
    contact: t.boolean().default(true),
    /** One of the game's modes. */
    mode: t.string().default('race'),
    /** Everyone's. When it changes there is a new `TrackBundle` to ask for. */
    car: t.string().default(DEFAULT_CAR.name),
    weather: t.string<WeatherSetting>().default('dry'),
    /** How many races the cup has; 0 for single races. */
    cup: t.uint8().default(0),
    /** Gives a cup its tracks and its bots. */
    cupSeed: t.string().default(''),
    /** The cup's races take turns among the modes, and `mode` is that of the next. */
    cupMixed: t.boolean().default(false),
    chat: t.boolean().default(true),
    style: t.string<StyleSetting>().default(DEFAULT_STYLE),
    length: t.string<LengthSetting>().default('medium'),
    bridge: t.string<BridgeSetting>().default('sometimes'),
    /** `car` follows the track's style, and `laps` its lap time. */
    autoCar: t.boolean().default(true),
    autoLaps: t.boolean().default(false),
  },
  'Settings',
);

/** Who is in a car and how their race is going. Times are seconds since the start signal, and 0 until set. */
export const EntrantState = schema(
  {
    name: t.string().default(''),
    colour: t.string().default(''),
    /** The number on the car. */
    number: t.uint8().default(0),
    /** The driver's session id; empty for a bot. */
    sessionId: t.string().default(''),
    /** Empty for a person. A matched bot has the skill nearest its pace. */
    skill: t.string<Skill | ''>().default(''),
    /** A bot is driving for a person who has dropped, left or finished. */
    standIn: t.boolean().default(false),
    position: t.uint8().default(0),
    /** The race time at the end of each sector so far, three to a lap. */
    splitsS: t.array('float64'),
    /** Why the lap under way does not count for the leaderboard; empty while it does. */
    lapFault: t.string<LapFault>().default(''),
    /** The `LapFault` of each finished lap. */
    lapFaults: t.array('string'),
    finishS: t.float64().default(0),
    /** Behind the leader. */
    gapS: t.float32().default(0),
    wrongWay: t.boolean().default(false),
    /** Over all of the room's races, this one included once it has ended. */
    points: t.uint16().default(0),
    /** The session id of the player whose rival this bot is, from race to race. */
    rivalOf: t.string().default(''),
    /** The lap that earned its place on a `qualifying` grid. */
    qualifyingS: t.float32().default(0),
    /** Why its car is a ghost; empty if it is solid, has finished or is in a race without contact. */
    ghostReason: t.string<GhostReason>().default(''),
    /** Time gained by cuts and not yet given back, in tenths of a second. At the finish it is part of `finishS`. */
    owedTenths: t.uint16().default(0),
    pattern: t.string<Pattern>().default('stripes'),
    /** The compound of each set of tyres so far; none in a race without stops. */
    stints: t.array('string'),
    /** What a stop now would put on. */
    nextTyres: t.string<Tyres>().default(''),
    /** Its crew wants it in at the next chance. */
    calledIn: t.boolean().default(false),
    itemsUsed: t.uint16().default(0),
    /** It has dropped out of an elimination race, and when. */
    eliminated: t.boolean().default(false),
    eliminatedS: t.float32().default(0),
    /** The points that this race gave it. */
    scored: t.uint8().default(0),
  },
  'Entrant',
);
export type EntrantState = SchemaType<typeof EntrantState>;

/** What changes every patch, at the least precision that prediction can bear. */
export const CarState = schema(
  {
    x: t.float32().default(0),
    y: t.float32().default(0),
    heading: t.angle().default(0),
    vx: t.quantized({ min: -100, max: 100 }).default(0),
    vy: t.quantized({ min: -100, max: 100 }).default(0),
    yawRate: t.quantized({ min: -12, max: 12 }).default(0),
    wheel: t.quantized({ min: -1, max: 1, bits: 8 }).default(0),
    throttle: t.quantized({ min: 0, max: 1, bits: 8 }).default(0),
    brake: t.quantized({ min: 0, max: 1, bits: 8 }).default(0),
    handbrake: t.boolean().default(false),
    ghost: t.boolean().default(false),
    /** Roughly how far round the lap: where to start the search for track coordinates. */
    nearM: t.uint16().default(0),
    /** The hardest knock since the last patch. */
    impactMs: t.uint8().default(0),
    damageS: t.quantized({ min: 0, max: MOST_DAMAGE_S, bits: 8 }).default(0),
    wear: t.quantized({ min: 0, max: 1, bits: 8 }).default(0),
    shuntedS: t.quantized({ min: 0, max: SHUNTED_S, bits: 8 }).default(0),
    speedLimitMs: t.uint8().default(NO_SPEED_LIMIT),
    driftRad: t.quantized({ min: -FULL_DRIFT_RAD, max: FULL_DRIFT_RAD }).default(0),
    tyres: t.string<Tyres>().default(''),
    tread: t.uint8().default(NEW_TREAD),
    pitBox: t.uint8().default(0),
    pitStage: t.string<PitStage>().default(''),
    pitTicks: t.uint8().default(0),
    item: t.string<Item | ''>().default(''),
    boostTicks: t.uint8().default(0),
    shieldTicks: t.uint16().default(0),
    hitTicks: t.uint8().default(0),
  },
  'CarState',
);
export type CarState = SchemaType<typeof CarState>;

/** A `Hazard`. Its speeds carry it on between patches. */
export const HazardState = schema(
  {
    id: t.uint16().default(0),
    kind: t.string<HazardKind>().default('oil'),
    slot: t.uint8().default(0),
    targetSlot: t.int8().default(-1),
    fromS: t.float32().default(0),
    distanceM: t.float32().default(0),
    offsetM: t.quantized({ min: -100, max: 100 }).default(0),
    alongMs: t.uint8().default(0),
    asideMs: t.quantized({ min: -16, max: 16, bits: 8 }).default(0),
  },
  'Hazard',
);
export type HazardState = SchemaType<typeof HazardState>;

export const RoomState = schema(
  {
    name: t.string().default(''),
    private: t.boolean().default(false),
    phase: t.string<Phase>().default('lobby'),
    /** Counts the room's races from 1. */
    raceNumber: t.uint32().default(0),
    /** Sixty a second since the room opened. */
    tick: t.uint32().default(0),
    /** The last tick before cars may move; 0 while the grid waits for its drivers. */
    startTick: t.uint32().default(0),
    /** When the phase ends by itself; 0 if it has no such time yet. */
    endTick: t.uint32().default(0),
    hostId: t.string().default(''),
    /** Changes when there is a new track to ask for. */
    trackId: t.string().default(''),
    generating: t.boolean().default(false),
    settings: Settings,
    /** Those who hold a seat, by session id. */
    players: t.map(Player),
    spectators: t.uint16().default(0),
    /** The laps of the race under way or just run. */
    laps: t.uint8().default(0),
    /** Of the race last run, once it is saved; empty again when the next forms up. */
    replayId: t.string().default(''),
    /** In grid order, as are `cars`. */
    entrants: t.array(EntrantState),
    cars: t.array(CarState),
    /** The countdown or race under way is the one flying lap that sets the grid. */
    qualifying: t.boolean().default(false),
    /** The drivers share one page and nobody is watching, so the race waits for them. */
    canPause: t.boolean().default(false),
    /** While the race stands still, `startTick` and `endTick` move up with `tick`. */
    paused: t.boolean().default(false),
    /** After a pause, the last tick before cars move again. */
    resumeTick: t.uint32().default(0),
    /** What a friend types on the home page. Empty where there is no server. */
    code: t.string().default(''),
    hazards: t.array(HazardState),
    /** The tracks to vote among, from the end of a race to the start of the next. */
    ballot: t.array(Candidate),
    cup: CupState,
  },
  'RoomState',
);
export type RoomState = SchemaType<typeof RoomState>;
