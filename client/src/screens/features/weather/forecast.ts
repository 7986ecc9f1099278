import {
  lineWetnessAt,
  NEVER_S,
  USUAL_PACE,
  wetnessAt,
  type Weather,
} from '../../../../../shared/src/physics/weather.ts';
import type { Rainfall } from '../../../../../shared/src/world/rainfall.ts';

/** A change is announced this long ahead, which is over a lap: time enough to stop for tyres. */
const WARNING_S = 80;
/** Rounded, so that it reads as a forecast and not as a countdown. */
const ROUNDED_TO_S = 5;
const NOUNS: Record<Rainfall, string> = { rain: 'Rain', snow: 'Snow' };

/** What a driver should know of the weather now. Nothing while it is steady. */
export function forecastAt(weather: Weather, timeS: number, rainfall: Rainfall): string | undefined {
  const [untilRainS, untilDryS] = [weather.rainFromS - timeS, weather.rainToS - timeS];
  const about = (leftS: number): string => `in ${ROUNDED_TO_S * Math.ceil(leftS / ROUNDED_TO_S)} s`;
  if (untilRainS > 0) return untilRainS < WARNING_S ? `${NOUNS[rainfall]} ${about(untilRainS)}` : undefined;
  if (untilDryS > 0) return untilDryS < WARNING_S ? `${NOUNS[rainfall]} stops ${about(untilDryS)}` : undefined;
  if (lineWetnessAt(weather, timeS) > 0) return 'The racing line is drying';
  return wetnessAt(weather, timeS) > 0.2 ? 'Still wet off the line' : undefined;
}

/** A whole race's weather, in laps. */
export function outlookOf({ rainFromS, rainToS }: Weather, idealLapS: number, rainfall: Rainfall): string {
  const lapAt = (timeS: number): number => Math.ceil(timeS / (USUAL_PACE * idealLapS));
  const from = rainFromS < 0 ? 'from the start' : `from about lap ${lapAt(rainFromS)}`;
  const clearing = rainToS < NEVER_S ? `, clearing ${rainFromS < 0 ? 'about' : 'by'} lap ${lapAt(rainToS)}` : '';
  return `${NOUNS[rainfall]} ${from}${clearing}.`;
}
