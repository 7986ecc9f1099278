import type { RacingLine } from '../../../shared/src/bots/racing-line.ts';
import type { Car } from '../../../shared/src/physics/car.ts';
import type { Weather } from '../../../shared/src/physics/weather.ts';
import type { Pattern } from '../../../shared/src/protocol/players.ts';
import type { Hazard } from '../../../shared/src/race/hazards.ts';
import type { Grounds } from '../../../shared/src/roam/grounds.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';

/** What stays the same for a whole race. */
export interface Scene {
  /** The track's id, and the seed of its scenery. */
  id: string;
  track: Track;
  theme: Theme;
  /** For the dry. It also says which car is driven. */
  line: RacingLine;
  hasPitLane?: boolean;
  /** In free roam, the paddock's gate and the street junctions stand open. */
  isOpen?: boolean;
  /** In free roam, what there is to drive on and to hit. */
  grounds?: Grounds;
}

/** A car where it should be drawn now. `impactMs` is the hardest knock since the last frame. */
export interface CarView extends Car {
  name: string;
  colour: string;
  pattern: Pattern;
  number: number;
  position: number;
  isBot: boolean;
  /** It has been eliminated, and is not to be seen or heard. */
  isOut?: boolean;
}

/** What changes from one picture to the next. It and its cars are reused, so copy what you keep. */
export interface Frame {
  /** Changes when the cars are a new race's; see `startNumber`. */
  raceNumber: number;
  /** In grid order; empty between races. */
  cars: CarView[];
  /** The viewer's own car in `cars`, if they have one. */
  ownSlot: number | undefined;
  /** Since the start signal: negative in the countdown, and -Infinity until that begins. */
  raceTimeS: number;
  /** Dry unless given. */
  weather?: Weather;
  /** A recorded lap to race against. It is drawn and named, but leaves no mark and makes no sound. */
  ghost?: CarView;
  /** Cars pass through each other, and `ghost` marks only those that have finished. */
  isContactOff?: boolean;
  /** Race seconds to a real one, where that is not 1. A paused replay's is 0. */
  timeScale?: number;
  /** Only in a race with items, which has boxes on the road too. */
  hazards?: readonly Hazard[];
}

/** How the viewer wants to see it. */
export interface ViewOptions {
  /** A slot to follow, `auto` for the closest fight, or the whole `track`. */
  follow: number | 'auto' | 'track';
  orientation: 'north-up' | 'car-up';
  /** The racing line, with its braking zones. */
  guide: boolean;
  /** The followed bot's line and sensors. */
  botSenses: boolean;
  reducedMotion: boolean;
  /** The picture is behind menus, so the car keeps near its middle and less of the road ahead is shown. */
  isBackdrop?: boolean;
  /** While the camera flies from the paddock to the grid, how far it has got, from 0 to 1. */
  flightShare?: number;
  /** This many CSS pixels at the left are covered, and the followed car keeps out of them. */
  coveredLeft?: number;
}

/** A part of the screen, in shares of its size from the top left. */
export interface Pane {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** One player's picture on a split screen. */
export interface PaneView {
  pane: Pane;
  options: ViewOptions;
  /** Stands in for the frame's. */
  ownSlot: number | undefined;
}

/** Where the camera is: the world point at the screen's centre. */
export interface CameraPose {
  x: number;
  y: number;
  /** The world direction that points up the screen; π/2 is north-up. */
  upHeading: number;
  /** In CSS pixels. */
  pixelsPerM: number;
  /** The car that it is following, if any. */
  slot: number | undefined;
}
