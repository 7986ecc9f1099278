import { expect, test } from '@jest/globals';
import { forecastAt, outlookOf } from '../../../../../../client/src/screens/features/weather/forecast.ts';
import { DRY, WET } from '../../../../../../shared/src/physics/weather.ts';

const SHOWER = { rainFromS: 100, rainToS: 200, dryingS: 30 };

test.each([
  [0, undefined],
  [42, 'Rain in 60 s'],
  [110, undefined],
  [197, 'Rain stops in 5 s'],
  [210, 'The racing line is drying'],
  [235, 'Still wet off the line'],
  [300, undefined],
])('at %i s of a race with a shower, the forecast is %j', (timeS, text) => {
  expect(forecastAt(SHOWER, timeS, 'rain')).toBe(text);
});

test('steady weather is no news', () => {
  expect([forecastAt(DRY, 10, 'rain'), forecastAt(WET, 10, 'rain')]).toEqual([undefined, undefined]);
});

test('the lobby’s outlook is in laps', () => {
  expect([SHOWER, WET, { ...WET, rainToS: 100 }].map((weather) => outlookOf(weather, 50, 'snow'))).toEqual([
    'Snow from about lap 2, clearing by lap 4.',
    'Snow from the start.',
    'Snow from the start, clearing about lap 2.',
  ]);
});
