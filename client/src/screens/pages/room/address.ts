import { SKILL_SETTINGS } from '../../../../../shared/src/bots/skills.ts';
import { WEATHER_SETTINGS } from '../../../../../shared/src/physics/weather.ts';
import type { CreateOptions, JoinOptions, RoomSettings } from '../../../../../shared/src/protocol/messages.ts';
import {
  BRIDGE_SETTINGS,
  LENGTH_SETTINGS,
  STYLE_SETTINGS,
  VARIED_TRACKS,
} from '../../../../../shared/src/protocol/track-settings.ts';
import { GRID_ORDERS } from '../../../../../shared/src/race/grid.ts';
import type { StyleName } from '../../../../../shared/src/styles/builtin-styles.ts';
import { CORNER_KINDS, DIFFICULTIES, type CornerKind } from '../../../../../shared/src/styles/style.ts';
import { cleanText } from '../../../../../shared/src/text/clean-text.ts';
import { JoinError, type JoinRequest } from '../../../net/join-request.ts';
import type { RoomView } from '../../../net/room-view.ts';
import { careerAddress, carQuery, raceAddress } from '../../blocks/browser/addresses.ts';

/** In place of a mode, for a cup whose races take turns among them. */
export const MIXED = 'mixed';

const MODES = ['race', 'watch', 'quick', 'public', 'private', 'split'];

/** What a page's address asks for: `/new`, `/race/:room`, `/career/:cup` or `/watch[/:room]`. Throws a `JoinError`. */
export function requestAt(
  address: string,
  profile: JoinOptions,
  botSkill: RoomSettings['skill'],
  lastStyle?: StyleName,
): JoinRequest {
  const { pathname, searchParams } = new URL(address, 'http://localhost');
  const [page, roomId] = pathname.split('/').filter(Boolean);
  if (page === 'new')
    return newRoom(searchParams, { ...profile, ...VARIED_TRACKS, ...(lastStyle && { lastStyle }) }, botSkill);
  if (page === 'career') return { kind: 'create', options: { ...profile, career: roomId } };
  if (!roomId) return { kind: 'showcase' };
  return { kind: 'join', roomId, options: { ...profile, role: page === 'watch' ? 'spectator' : 'driver' } };
}

/** Whether the address opens a room for several players at this screen. */
export function asksForSplit(address: string): boolean {
  return new URL(address, 'http://localhost').searchParams.get('mode') === 'split';
}

/** The address that brings this viewer back to where they are. */
export function addressOf({ id, isShowcase, me, cup }: Pick<RoomView, 'id' | 'isShowcase' | 'me' | 'cup'>): string {
  // A career's address still works after its room has closed.
  if (me && cup?.career) return careerAddress(cup.career);
  return isShowcase ? '/watch' : `/${me ? 'race' : 'watch'}/${id}`;
}

/** What a friend is sent. A career has one seat, so its link is to watch. */
export function inviteAddress({ id, isShowcase, cup }: RoomView): string {
  return isShowcase ? '/watch' : `/${cup?.career ? 'watch' : 'race'}/${id}`;
}

/** Where Leave leads. */
export function exitOf({ cup, me }: Pick<RoomView, 'cup' | 'me'>): string {
  return me && cup?.career ? '/career' : '/';
}

/** The same race from the grid, in a room of its own. */
export function restartAddress({ trackId, settings }: Pick<RoomView, 'trackId' | 'settings'>): string {
  const { laps, autoLaps, bots, grid, contact } = settings;
  const field = `${autoLaps ? '' : `&laps=${laps}`}&bots=${bots}&grid=${grid}&contact=${contact ? 'on' : 'off'}`;
  return raceAddress(trackId, 'race', chosenCar(settings)) + field + rulesQuery(settings);
}

/** A race on a new track that has many corners of one kind. */
export function practiceAddress(settings: RoomSettings, kind: CornerKind): string {
  return `/new?mode=race&richIn=${kind}${carQuery(chosenCar(settings))}`;
}

/** The defaults, a plain race in the dry, are left out. */
export function rulesQuery({ weather, mode }: RoomSettings): string {
  return (weather === 'dry' ? '' : `&weather=${weather}`) + (mode === 'race' ? '' : `&rules=${mode}`);
}

/** A new room with the same cup. */
export function cupAddress(settings: RoomSettings): string {
  const { cup, cupSeed: seed, cupMixed, mode, weather, difficulty, theme, style, bridge } = settings;
  const { car, autoCar, laps, autoLaps, bots, skill, grid, contact } = settings;
  const tracks = { style, bridge, difficulty, ...(theme && { theme }) };
  const plan = { cup: String(cup), seed, rules: cupMixed ? MIXED : mode, ...tracks, weather };
  const chosen = { ...(!autoCar && { car }), ...(!autoLaps && { laps: String(laps) }) };
  const field = { ...chosen, bots: String(bots), skill, grid, ...(!contact && { contact: 'off' }) };
  return `/new?${new URLSearchParams({ mode: 'private', ...plan, ...field })}`;
}

/** Whether the address opens a room that goes straight to its grid. */
export function startsAtOnce(address: string): boolean {
  return /^\/new\?(.*&)?mode=(race|watch)(&|$)/.test(address) || address === careerAddress('lesson');
}

function chosenCar({ car, autoCar }: RoomSettings): string | undefined {
  return autoCar ? undefined : car;
}

function newRoom(query: URLSearchParams, profile: CreateOptions, botSkill: RoomSettings['skill']): JoinRequest {
  const mode = query.get('mode') ?? 'public';
  // A mistyped `private` must not open a room that anyone can join.
  if (!MODES.includes(mode)) throw new JoinError('refused', `The link’s mode must be one of: ${MODES.join(', ')}.`);
  if (mode === 'quick') return { kind: 'quick', options: { ...profile, skill: 'matched' } };
  const trackId = query.get('track');
  const roomName = cleanText(query.get('name') ?? '');
  const [laps, bots] = [query.get('laps'), query.get('bots')];
  const [grid, weather] = [oneOf(GRID_ORDERS, query, 'grid'), oneOf(WEATHER_SETTINGS, query, 'weather')];
  // A link's `mode` says how the room opens, so the room's own goes by another name. The room checks these two.
  const [car, rules] = [query.get('car'), query.get('rules')];
  const [cup, cupSeed, theme] = [query.get('cup'), query.get('seed'), query.get('theme')];
  const difficulty = oneOf(DIFFICULTIES, query, 'difficulty');
  const [style, length] = [oneOf(STYLE_SETTINGS, query, 'style'), oneOf(LENGTH_SETTINGS, query, 'length')];
  const [bridge, richIn] = [oneOf(BRIDGE_SETTINGS, query, 'bridge'), oneOf(CORNER_KINDS, query, 'richIn')];
  const options = {
    ...profile,
    ...(trackId && { trackId }),
    ...(roomName && { roomName }),
    ...(laps && { laps: Number(laps) }),
    ...(bots && { bots: Number(bots) }),
    ...(grid && { grid }),
    ...(weather && { weather }),
    ...(car && { car }),
    ...(rules && (rules === MIXED ? { cupMixed: true } : { mode: rules })),
    ...(cup && { cup: Number(cup) }),
    ...(cupSeed && { cupSeed }),
    ...(theme && { theme }),
    ...(difficulty && { difficulty }),
    ...(style && { style }),
    ...(length && { length }),
    ...(bridge && { bridge }),
    ...(richIn && { richIn }),
    ...(['off', 'false'].includes(query.get('contact') ?? '') && { contact: false }),
    skill: oneOf(SKILL_SETTINGS, query, 'skill') ?? (mode === 'race' ? botSkill : 'matched'),
  };
  if (mode === 'race' || mode === 'watch') {
    const role = mode === 'race' ? 'driver' : 'spectator';
    return { kind: 'create', options: { ...options, role, private: true, start: 'now' } };
  }
  return { kind: 'create', options: { ...options, private: mode !== 'public' } };
}

function oneOf<Value extends string>(
  values: readonly Value[],
  query: URLSearchParams,
  name: string,
): Value | undefined {
  const value = values.find((each) => each === query.get(name));
  if (value || !query.get(name)) return value;
  throw new JoinError('refused', `The link’s ${name} must be one of: ${values.join(', ')}.`);
}
