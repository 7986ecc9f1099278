import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { isInView, squareView, type View } from '../../../../../client/src/render/gpu/view.ts';
import { paintsOf } from '../../../../../client/src/render/sketch/paints.ts';
import { modelBuilding } from '../../../../../client/src/render/town/building-model.ts';
import { BUILDING_SHADER } from '../../../../../client/src/render/town/building-shader.ts';
import { farToNear } from '../../../../../client/src/render/town/draw-order.ts';
import { meshFaces } from '../../../../../client/src/render/town/face-mesh.ts';
import { daylightOf, Model } from '../../../../../client/src/render/town/model.ts';
import { spreadClearOf, spreadOf } from '../../../../../client/src/render/town/perspective.ts';
import { planTown } from '../../../../../client/src/render/town/town-plan.ts';
import {
  distanceToConvex,
  fromPose,
  middleOf,
  rectangle,
  type Polygon,
} from '../../../../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import { poseAt } from '../../../../../shared/src/track/locate.ts';
import { BUILTIN_THEMES } from '../../../../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../../../../shared/src/world/generate-world.ts';
import { poseBeside } from '../../../../../shared/src/world/barrier-line.ts';
import { lobedTrack, share } from '../../../../support/worlds.ts';

const theme = BUILTIN_THEMES.find(({ name }) => name === 'city-night')!;
const track = lobedTrack(1200, 3, 0.45);
const world = generateWorld(track, theme, 'tall', { city: { sizeM: 110, storeys: 20, landmarks: 12 } });
const { city, leewayM } = planTown(track, world.terrain, world.city!);
const blocks = city.buildings.map((building, i) => ({
  ...middleOf(building.footprint),
  building,
  leewayM: leewayM[i],
  faces: modelBuilding(building, city.districts[building.district], paintsOf(theme), daylightOf(theme), true).faces,
}));
const STRIDE = Object.values(BUILDING_SHADER.layout).reduce((sum, size) => sum + size);

/** The polygons that would go to the GPU for a building. */
function drawn({ faces }: (typeof blocks)[number], view: View, spread: number) {
  const polygons: Polygon[] = [];
  const close = (count: number) => {
    const corner = (i: number) => ({ x: mesh.floats[STRIDE * i], y: mesh.floats[STRIDE * i + 1] });
    polygons.push(Array.from({ length: count }, (_, i) => corner(i)));
    mesh.vertexCount = 0;
  };
  const mesh = {
    floats: new Float32Array(4 * STRIDE),
    vertexCount: 0,
    vertex: (): number => STRIDE * mesh.vertexCount++,
    triangle: () => close(3),
    closeQuad: () => close(4),
  };
  meshFaces(mesh, faces, view, { x: 0, y: 0 }, spread);
  return polygons;
}

function covered(polygons: Polygon[], points: Vector[]) {
  return polygons.flatMap((polygon) => {
    const middle = middleOf(polygon);
    const radiusM = Math.max(...polygon.map((corner) => distance(corner, middle)));
    return points.filter((point) => distance(point, middle) <= radiusM && distanceToConvex(polygon, point) === 0);
  });
}

const viewFrom = ({ x, y }: Vector, halfWidthM: number, aspect: number, turn: number): View => ({
  x,
  y,
  upX: Math.cos(turn),
  upY: Math.sin(turn),
  halfWidthM,
  halfHeightM: halfWidthM * aspect,
  pixelM: 0.02,
});

test('no building covers the circuit, wherever the camera is and however it is zoomed or turned', async () => {
  const circuit = Array.from({ length: track.lengthM / 3 }, (_, i) => [
    poseAt(track, 3 * i),
    ...([1, -1] as const).map((side) => poseBeside(track, { distanceM: 3 * i, side }, 0)),
  ]).flat();
  const nearCircuit = blocks.filter((block) =>
    circuit.some((point) => distance(point, block) < block.building.heightM + 30),
  );
  let polygonCount = 0;
  await fc.assert(
    fc.property(
      fc.tuple(share(0, track.lengthM), share(-120, 120)),
      fc.tuple(share(Math.log(12), Math.log(400)), share(0.4, 2.2), share(0, 6.3)),
      ([distanceM, offsetM], [logWidth, aspect, turn]) => {
        const view = viewFrom(poseAt(track, distanceM, offsetM), Math.exp(logWidth), aspect, turn);
        const seen = circuit.filter(({ x, y }) => isInView(view, x, y, 0));
        for (const block of nearCircuit) {
          const near = seen.filter((point) => distance(point, block) < 2 * block.building.heightM + 50);
          if (near.length === 0) continue;
          const polygons = drawn(block, view, spreadOf(block.building, block.leewayM, view));
          polygonCount += polygons.length;
          if (covered(polygons, near).length > 0) return false;
        }
        return true;
      },
    ),
    { numRuns: 60 },
  );
  expect(polygonCount).toBeGreaterThan(5000);
});

test('a building that would cover a car in a street is lowered until it does not', async () => {
  let lowered = 0;
  await fc.assert(
    fc.property(fc.nat(blocks.length - 1), share(0, 6.3), share(0, 15), share(-1, 1), (index, heading, awayM, turn) => {
      const block = blocks[index];
      let carM = 0;
      while (distanceToConvex(block.building.footprint, fromPose({ ...block, heading }, carM, 0)) < 3.5 + awayM) carM++;
      const car = fromPose({ ...block, heading }, carM, 0);
      const view = viewFrom(fromPose({ ...car, heading: heading + turn }, -40, 0), 60, 1, 0);
      const spread = spreadOf(block.building, block.leewayM, view);
      lowered += Math.min(1, covered(drawn(block, view, spread), [car]).length);
      const clear = Math.min(spread, spreadClearOf(block.building, view, car));
      expect(covered(drawn(block, view, clear), [car])).toEqual([]);
    }),
    { numRuns: 200 },
  );
  expect(lowered).toBeGreaterThan(10);
});

test('a building is drawn after one that it stands in front of, even if its middle is further away', () => {
  const block = (x: number, y: number, lengthM: number) => ({
    x,
    y,
    footprint: rectangle({ x, y, heading: 0 }, lengthM, 8),
  });
  const [terrace, house] = [block(30, 10, 80), block(0, 20, 8)];
  expect(farToNear([terrace, house], { x: 0, y: 0 })).toEqual([house, terrace]);
  expect(farToNear([terrace, house], { x: 60, y: 30 })).toEqual([terrace, house]);
});

test("a face reaches a whole pixel past each edge, even at a hipped roof's corners, so that its fade is not cut off", () => {
  const model = new Model(daylightOf(theme), 0);
  model.face([0, 0, 0, 10, 0, 0, 5, 5, 0], [1, 1, 1]);
  const [corners] = drawn({ ...blocks[0], faces: model.faces }, squareView(0, 0, 50, 1), 0);
  expect(corners[0].y).toBeCloseTo(-1);
  expect(corners[1].y).toBeCloseTo(-1);
});
