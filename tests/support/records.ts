import { randomBytes } from 'node:crypto';
import type { DrivenLap } from '../../server/src/store/laps.ts';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import type { DrivenRace } from '../../server/src/store/races.ts';
import { trackId } from '../../server/src/store/track-id.ts';
import { driveTick, type DrivenRace as BotRace } from '../../shared/src/bots/bot-race.ts';
import type { Signer } from '../../shared/src/game/host.ts';
import { TOKEN_BYTES } from '../../shared/src/protocol/records.ts';
import { PHYSICS_VERSION } from '../../shared/src/race/physics-version.ts';
import { isRaceOver } from '../../shared/src/race/race.ts';
import { standings } from '../../shared/src/race/standings.ts';
import { packPoses } from '../../shared/src/replay/pack-poses.ts';
import { Recorder } from '../../shared/src/replay/recorder.ts';
import { encodeReplay } from '../../shared/src/replay/replay-file.ts';
import type { ReplayHeader } from '../../shared/src/replay/replay.ts';
import { circleData } from './tracks.ts';

export const newToken = () => randomBytes(TOKEN_BYTES).toString('hex');

export const signer = (name: string): Signer => ({ keyHash: hashSecret(name), name });

const TIMING = { fromS: 0, frameS: 1 / 15, frames: 2 };

/** A lap as a room would hand it to the store. */
export function drivenLap(by: Signer, timeS: number, more: Partial<DrivenLap> = {}): DrivenLap {
  const { track = circleData() } = more;
  const ghost = { ...TIMING, colour: '#e63932', number: 1, splitsS: [timeS / 4, timeS / 2, timeS] };
  return {
    signer: by,
    trackId: trackId(track),
    track,
    physics: PHYSICS_VERSION,
    setAt: new Date().toISOString(),
    ghost,
    ...more,
  };
}

/** A race of one lap that these people finish in this order, but for the last, behind whom comes a bot. */
export function drivenRace(id: string, people: Signer[], { track = circleData(), at = new Date() } = {}): DrivenRace {
  const cars = [...people, { name: 'Sprocket' }].map(({ name }, slot) => {
    const finishS = slot < people.length - 1 ? 30 + slot : null;
    const skill = slot < people.length ? null : ('club' as const);
    return { name, colour: '#e63932', number: slot, skill, playerId: null, position: slot + 1, splitsS: [], finishS };
  });
  const about = { trackId: trackId(track), physics: PHYSICS_VERSION, recordedAt: at.toISOString(), laps: 1, cars };
  const signed = people.map((person, slot) => ({ slot, signer: person, bestLapS: cars[slot].finishS }));
  return { id, track, signed, header: { kind: 'race', ...about, ...TIMING } };
}

/** Drives a race of bots to its end, and gives its replay. */
export async function recordRace(driven: BotRace, afterEachTick?: () => void) {
  const { race } = driven;
  const recorder = new Recorder(race.entrants, 0);
  while (!isRaceOver(race)) {
    driveTick(driven);
    recorder.record(race.entrants);
    afterEachTick?.();
  }
  const poses = recorder.finish(race.entrants);
  const { fromS, frameS, frames } = poses;
  const order = standings(race);
  const cars = race.entrants.map(({ splitsS, finishS = null }, slot) => {
    const result = { position: order.indexOf(slot) + 1, splitsS, finishS };
    return { name: `Bot ${slot}`, colour: '#38a8ff', number: slot, skill: 'club' as const, playerId: null, ...result };
  });
  const { data: track } = race.track;
  const about = { trackId: trackId(track), track, physics: PHYSICS_VERSION, recordedAt: '2027-01-31T12:00:00.000Z' };
  const header: ReplayHeader = { kind: 'race', ...about, laps: race.laps, cars, fromS, frameS, frames };
  const packed = await packPoses(poses);
  return { header, poses, packed, file: await encodeReplay(header, packed) };
}
