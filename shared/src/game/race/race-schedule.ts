import type { CareerPlan } from '../../career/career-plan.ts';
import { planCup } from '../../career/cup-plan.ts';
import type { CupRow } from '../../career/cup-record.ts';
import { flipTrack } from '../../generator/flip-track.ts';
import { pick, randomStream, type Random } from '../../geometry/random.ts';
import type { WeatherSetting } from '../../physics/weather.ts';
import { ROOM_CODE_LETTERS } from '../../protocol/invites.ts';
import type { CreateOptions, RoomSettings } from '../../protocol/messages.ts';
import { MODE_NAMES } from '../../protocol/modes.ts';
import { VARIED } from '../../protocol/track-settings.ts';
import type { StyleName } from '../../styles/builtin-styles.ts';
import type { CornerKind } from '../../styles/style.ts';
import type { Flip } from '../../track/flips.ts';
import { Cup, type CareerOwner } from '../cup/cup.ts';
import type { GameHost, TrackDraft, TrackWish } from '../host.ts';
import type { LogContext } from '../records/lap-log.ts';
import { RefusalError } from '../refusal.ts';
import { TrackLoader } from '../track-loader.ts';
import { fitLaps } from './auto-laps.ts';
import { Ballot } from './ballot.ts';

/** A change to one of these brings a new track. */
const TRACK_SETTINGS = ['cup', 'theme', 'difficulty', 'style', 'length', 'bridge'] as const;
/** The settings that give a room's own cup its plan. */
const CUP_SETTINGS = [...TRACK_SETTINGS, 'cupSeed', 'cupMixed', 'mode', 'weather'] as const;
const SEED_LENGTH = 6;

/** Dry more often than not, as that is when the racing is closest. */
const WEATHERS: readonly WeatherSetting[] = ['dry', 'dry', 'dry', 'wet', 'changing'];

/** What a room races next: the track that was voted for, the next race of its cup, or the showcase's next show. */
export class RaceSchedule {
  readonly loader: TrackLoader;
  readonly ballot: Ballot;
  cup: Cup | undefined;

  private readonly context: LogContext;
  private readonly isShowcase: boolean;
  private readonly random: Random;
  private racedStyle: StyleName | undefined;

  constructor(context: LogContext, host: GameHost, seed: string, isShowcase: boolean) {
    this.context = context;
    this.isShowcase = isShowcase;
    this.random = randomStream(seed, 'programme');
    this.loader = new TrackLoader(context.state, host.tracks, (loaded) => fitLaps(context.state, loaded));
    this.ballot = new Ballot(context.state, host);
  }

  /** The room's first race, by its settings. A cup has its own tracks. */
  open({ trackId, richIn, lastStyle }: CreateOptions): Promise<void> {
    this.racedStyle = lastStyle;
    if (this.context.state.settings.cup > 0) return this.startCup();
    return trackId === undefined ? this.loadNew(richIn) : this.loader.load(trackId);
  }

  /** In place of `open`. */
  openCareer(plan: CareerPlan, owner: CareerOwner, rows?: readonly CupRow[]): Promise<void> {
    const { state } = this.context;
    state.cup.career = owner.cupId;
    state.settings.cup = plan.races.length;
    return this.loadRaceOf((this.cup = new Cup(this.context, plan, owner, rows)));
  }

  /** Call once the host has changed the settings from `before`. */
  follow(before: RoomSettings, hasNewCar: boolean): Promise<void> | undefined {
    const { settings } = this.context.state;
    const hasChanged = (key: keyof RoomSettings): boolean => settings[key] !== before[key];
    fitLaps(this.context.state, this.loader.loaded);
    // A varied cup's styles are those that suit its car.
    const isReplanned = CUP_SETTINGS.some(hasChanged) || (hasNewCar && settings.style === VARIED);
    if (settings.cup > 0) return isReplanned ? this.startCup() : undefined;
    if (this.cup) this.endCup();
    if (!TRACK_SETTINGS.some(hasChanged)) return undefined;
    this.ballot.clear();
    return this.loadNew();
  }

  /** The host's own choice: one of the ballot, a stored track, or a new one. */
  choose(trackId: string | undefined): Promise<void> {
    if (this.cup) throw new RefusalError('in_cup', 'A cup has its own tracks.');
    const draft = this.ballot.find(trackId);
    if (draft) return this.loadDraft(draft);
    return trackId === undefined ? this.loadNew() : this.loader.load(trackId);
  }

  /** The room's track the other way round, or mirrored. */
  flip(flip: Flip): Promise<void> {
    if (this.cup) throw new RefusalError('in_cup', 'A cup has its own tracks.');
    return this.loader.loadFrom((supply) => supply.from(flipTrack(this.loader.loaded.bundle.track, flip)));
  }

  restartCup(): Promise<void> {
    if (!this.cup) throw new RefusalError('no_cup', 'There is no cup to start again.');
    return this.loadRaceOf((this.cup = new Cup(this.context, this.cup.plan, this.cup.owner)));
  }

  /** Call as the results open. There is no vote where the next track is decided already. */
  prepare(): void {
    const { cup } = this;
    this.racedStyle = this.loader.style;
    const isFree = !cup || (!cup.owner && cup.isOver);
    if (isFree && this.context.state.players.size > 0) this.ballot.open(this.wish);
  }

  /** Call as the lobby opens. */
  next(): Promise<void> {
    const { cup } = this;
    const { settings, players } = this.context.state;
    if (this.isShowcase) {
      Object.assign(settings, nextShowcaseRace(settings, this.random));
      return this.loadNew();
    }
    if (cup && !cup.isOver) return this.loadRaceOf(cup);
    if (cup?.owner) return this.restartCup();
    if (cup) {
      // After a cup the players choose what comes next, so no race starts by itself.
      players.forEach((player) => (player.ready = false));
      this.endCup();
    }
    const winner = this.ballot.close();
    return winner ? this.loadDraft(winner) : this.loadNew();
  }

  /** Neither the style last raced nor the one on show. */
  private get wish(): TrackWish {
    const notStyles = [this.racedStyle, this.loader.style].filter((style) => style !== undefined);
    return { ...this.loader.wish, notStyles };
  }

  private loadNew(richIn?: CornerKind): Promise<void> {
    return this.loader.loadFrom((supply) => supply.fresh({ ...this.wish, richIn }));
  }

  private startCup(): Promise<void> {
    const { settings } = this.context.state;
    const letter = (): string => pick(this.random, [...ROOM_CODE_LETTERS]).toLowerCase();
    settings.cupSeed ||= Array.from({ length: SEED_LENGTH }, letter).join('');
    this.ballot.clear();
    this.cup = new Cup(this.context, planCup(settings, this.loader.wish.car));
    return this.loadRaceOf(this.cup);
  }

  private endCup(): void {
    const { settings, cup } = this.context.state;
    this.cup = undefined;
    Object.assign(settings, { cup: 0, cupSeed: '', cupMixed: false });
    cup.racesRun = 0;
    cup.table.clear();
  }

  private loadRaceOf({ race: { track, ...rules } }: Cup): Promise<void> {
    const { state } = this.context;
    Object.assign(state.settings, rules);
    return this.loader.loadFrom((supply) =>
      'points' in track ? supply.from(track) : supply.fresh({ ...this.loader.wish, ...track }),
    );
  }

  private loadDraft({ track, seed }: TrackDraft): Promise<void> {
    return this.loader.loadFrom((supply) => supply.from(track, seed));
  }
}

type ShowcaseRace = Pick<RoomSettings, 'mode' | 'weather'>;

/** What the showcase races next: never the last race's mode, nor its rain. The track brings the car. */
export function nextShowcaseRace(last: ShowcaseRace, random: Random): ShowcaseRace {
  const modes = MODE_NAMES.filter((name) => name !== last.mode);
  const weathers = WEATHERS.filter((weather) => weather === 'dry' || weather !== last.weather);
  return { mode: pick(random, modes), weather: pick(random, weathers) };
}
