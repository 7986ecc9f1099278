import { passingPlaces } from '../bots/passing-places.ts';
import { driveLap, VALIDATION_BOTS } from '../bots/validation/validation-lap.ts';
import { thousandths } from '../geometry/scalar.ts';
import type { Reason, ValidationLap, Verdict } from '../protocol/generator.ts';
import type { Track } from '../track/track.ts';
import { ANY_TRACK, geometryFaults, reasonAt, type GeometryLimits } from './geometry-checks.ts';

const MISHAPS = { off_road: 'left the road', stuck: 'got stuck' };

/** Checks a track's geometry and, if that is sound, has both bots drive a lap of it. */
export function validateTrack(track: Track): Verdict {
  return judge(track, ANY_TRACK);
}

export function judge(track: Track, limits: GeometryLimits, leastPassingPlaces = 0): Verdict {
  const reasons: Reason[] = geometryFaults(track, limits);
  if (reasons.length === 0 && leastPassingPlaces > 0 && passingPlaces(track).length < leastPassingPlaces) {
    reasons.push(reasonAt(track, 0, 'no_passing', 'There are too few places to pass.'));
  }
  const laps: ValidationLap[] = [];
  for (const bot of reasons.length === 0 ? VALIDATION_BOTS : []) {
    const { record, offTrackS, fault } = driveLap(track, bot);
    const timeS = record.lapTimesS.at(0);
    laps.push({ bot, timeS: timeS === undefined ? null : thousandths(timeS), offTrackS: thousandths(offTrackS) });
    if (fault) reasons.push(reasonAt(track, fault.distanceM, fault.kind, `The ${bot} bot ${MISHAPS[fault.kind]}.`));
  }
  return { valid: reasons.length === 0, lengthM: thousandths(track.lengthM), reasons, laps };
}
