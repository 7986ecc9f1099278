import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import { heightAt, slopeAt } from '../../../../shared/src/world/terrain/terrain.ts';
import { themeSchema } from '../../../../shared/src/world/theme.ts';
import { circleData, oval } from '../../../support/tracks.ts';
import { anySeed, anyTrack, lobedTrack, oneRun, outsideBarriers } from '../../../support/worlds.ts';

const [hill] = BUILTIN_THEMES;

test.each(BUILTIN_THEMES)('$name: props keep off each other, the circuit, steep ground and liquid', async (theme) => {
  await fc.assert(
    fc.property(anyTrack, anySeed, (track, seed) => {
      const { props, terrain } = generateWorld(track, theme, seed);
      expect(props.length).toBeGreaterThan(100);
      const byX = props.toSorted((a, b) => a.x - b.x);
      const overlapping = byX.filter((prop, i) => {
        for (let j = i + 1; j < byX.length && byX[j].x < prop.x + 70; j++) {
          if (distance(prop, byX[j]) < prop.radiusM + byX[j].radiusM) return true;
        }
        return false;
      });
      expect(overlapping).toEqual([]);
      const standing = props.filter((prop) => !prop.spansRoad);
      expect(standing.filter(({ x, y, radiusM }) => outsideBarriers(track, x, y) < radiusM)).toEqual([]);
      expect(standing.filter(({ x, y, radiusM }) => radiusM >= 3 && slopeAt(terrain, x, y, radiusM) > 0.4)).toEqual([]);
      expect(standing.filter(({ x, y }) => heightAt(terrain, x, y) < (terrain.liquidLevelM ?? -Infinity))).toEqual([]);

      const spanning = props.filter((prop) => prop.spansRoad);
      expect(spanning.map(({ kind }) => kind).filter((kind) => kind !== 'arch')).toEqual(['gantry']);
      // Where the start is in a bend so tight that the road covers its inside, a leg has no ground to stand on.
      const hasInside = Math.abs(track.curvature[0]) * track.left.edgeM[0] < 0.4;
      const legs = spanning
        .filter(({ kind }) => kind === 'arch' || hasInside)
        .flatMap((prop) => [-1, 1].map((end) => fromPose(prop, (end * prop.lengthM) / 2, 0)));
      expect(legs.filter(({ x, y }) => outsideBarriers(track, x, y) < 0)).toEqual([]);
    }),
    oneRun(theme.name),
  );
});

test('grandstands face the road at the start and the braking corners, and boards count down to them', () => {
  const track = oval(500, 30);
  const { props } = generateWorld(track, hill, 'oval');
  const stands = props.filter(({ kind }) => kind === 'grandstand');
  for (const placeM of [0, ...track.corners.map(({ apexM }) => apexM)]) {
    expect(stands.some((stand) => distance(stand, poseAt(track, placeM)) < 60)).toBe(true);
  }
  for (const stand of stands) {
    const front = fromPose(stand, 0, 5);
    expect(outsideBarriers(track, front.x, front.y)).toBeLessThan(outsideBarriers(track, stand.x, stand.y) - 4);
  }
  const boards = props.filter(({ kind }) => kind === 'brakingBoard');
  expect(boards).toHaveLength(6);
  for (const board of boards) {
    expect(track.corners.some(({ startM }) => distance(board, poseAt(track, startM - board.label!)) < 30)).toBe(true);
  }
});

test('forests grow in clumps, and scattered props do not', () => {
  const meanGapM = (props: object) => {
    const all = generateWorld(
      oval(),
      { ...hill, props: { ...hill.props, scattered: [], forests: [], ...props } },
      'clumps',
    ).props;
    const trees = all.filter(({ kind }) => kind === 'tree');
    const gaps = trees.map((tree) =>
      Math.min(...trees.map((other) => (other === tree ? Infinity : distance(tree, other)))),
    );
    // Scaled so that the number of trees does not matter.
    return gaps.reduce((sum, gap) => sum + gap) / Math.sqrt(trees.length);
  };
  const forests = [{ kind: 'tree', perKm2: 8, generations: 3, children: 4, spreadM: 40 }];
  expect(meanGapM({ forests })).toBeLessThan(0.6 * meanGapM({ scattered: [{ kind: 'tree', perHectare: 5 }] }));
});

test('a seed gives one world, which can be posted from a worker', () => {
  const track = buildTrack(circleData(16, 6));
  const text = (seed: string) => JSON.stringify(structuredClone(generateWorld(track, hill, seed)));
  expect(text('one') === JSON.stringify(generateWorld(track, hill, 'one'))).toBe(true);
  expect(text('one') === text('two')).toBe(false);
});

test('the densest theme on the longest lap has a bounded number of props', () => {
  const scattered = Array(16).fill({ kind: 'bush', perHectare: 20 });
  const forests = Array(8).fill({ kind: 'bush', perKm2: 200, generations: 4, children: 6, spreadM: 150 });
  const theme = themeSchema.parse({ ...hill, props: { ...hill.props, scattered, forests } });
  expect(generateWorld(lobedTrack(30_000), theme, 'dense').props.length).toBeLessThan(80_000);
});
