import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import {
  buildTrack,
  generateTrack,
  importTrack,
  poseAt,
  raceBots,
  raceDrivers,
  trackToGeoJson,
  type Driver,
} from '../../../server/src/index.ts';
import { neutralControls } from '../../../shared/src/physics/controls.ts';
import { slowHands } from '../../support/slow-hands.ts';
import { ovalData } from '../../support/tracks.ts';
import { fieldsOf, having, RESULT, TRACK, under, VERDICT, words } from './lists.ts';

const EXPORTS = `generateTrack validateTrack buildTrack readTrack trackToCsv trackToJson raceDrivers locate poseAt valueAt
  GenerationError TrackFileError raceBots flipTrack Car ControlPoint Controls Driver Generated GenerateOptions Place Pose RaceResult Reason
  Surfaces Surroundings Track TrackData ValidationLap Verdict
  createEnvironment observe observeRoom Environment EnvironmentOptions
  importTrack trackToGeoJson trackToTorcs ImportedTrack ImportOptions`;

const BUILT_TRACK = `data lengthM stepM count x y tangentX tangentY curvature speedMs
  ${under('left', 'edgeM barrierM')} ${under('right', 'edgeM barrierM')}
  ${under('surfaces', 'road kerb runoff terrain barrier')} ${under('surfaces.road', 'friction rollingResistance roughness')}`;
const CAR = 'x y heading vx vy yawRate wheel distanceM offsetM ghost ground';

test('the library exports these, and nothing by accident', () => {
  const entry = join(import.meta.dirname, '../../../server/src/index.ts');
  const program = ts.createProgram([entry], { noResolve: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  expect(exported.map(({ name }) => name).sort()).toEqual(words(EXPORTS).sort());
});

test('tracks have their fields', () => {
  const generated = `seed rejected rejectionCounts ${under('track', TRACK)} ${under('verdict', VERDICT)}`;
  expect(fieldsOf(generateTrack({ seed: 'a' }))).toEqual(having(generated));
  const track = buildTrack(ovalData());
  expect(fieldsOf(track)).toEqual(having(BUILT_TRACK));
  expect(fieldsOf(poseAt(track, 0))).toEqual(having('x y heading'));
});

test('an import takes its options, and has its fields', () => {
  const map = trackToGeoJson(ovalData(200, 30));
  const imported = importTrack(map, { scale: 1, width: 60, pick: '1', theme: 'city' });
  const mends = under('mends', 'code message x y distanceM');
  expect(fieldsOf(imported)).toEqual(
    having(`notes ${mends} ${under('track', TRACK)} ${under('before', TRACK)} verdict.valid`),
  );
  expect(importTrack([map], { length: 1000 }).verdict.lengthM).toBeCloseTo(1000, -1);
});

test('a driver sees its fields, and gets a result', () => {
  let seen: string[] | undefined;
  const driver: Driver = {
    drive(car, surroundings) {
      seen ??= fieldsOf({ car, ...surroundings });
      return neutralControls();
    },
  };
  expect(fieldsOf(raceDrivers(ovalData(), [driver]))).toEqual(having(RESULT));
  expect(seen).toEqual(having(`${under('car', CAR)} ${under('cars', CAR)} track.lengthM timeS`));
});

test('raceBots takes its options, and gives a position, results and a pace for the next race', () => {
  const options = { skill: 'matched', bots: 2, laps: 1, seed: 'a' } as const;
  const first = raceBots(ovalData(), slowHands(), options);
  expect(fieldsOf(first)).toEqual(having(`position pace ${under('results', `${RESULT} name skill temperament`)}`));
  expect(raceBots(ovalData(), slowHands(), { ...options, pace: first.pace }).results).toHaveLength(3);
});

test('both races take a car, a weather and a mode, which a driver can see', () => {
  const options = { car: 'rally', weather: 'wet', mode: 'endurance' } as const;
  const hands = slowHands();
  const seen = new Set<string>();
  const driver: Driver = {
    drive(car, surroundings) {
      if (surroundings.timeS < 0.05)
        for (const field of fieldsOf({ car, pitLane: surroundings.pitLane })) seen.add(field);
      return hands.drive(car, surroundings);
    },
  };
  expect(raceDrivers(ovalData(), [driver], 1, { ...options, seed: 1 })).toHaveLength(1);
  expect(raceBots(ovalData(), slowHands(), { ...options, bots: 1, laps: 1 }).results).toHaveLength(2);
  const car = under('car', 'model.name model.gripMs2 wetness tyres tread isCalledIn pitStage');
  expect([...seen]).toEqual(having(`${car} ${under('pitLane', 'side entryM mouthM')}`));
});
