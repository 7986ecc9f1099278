import { Container, type UniformGroup } from 'pixi.js';
import { gapRound, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { speedOf } from '../../../../shared/src/physics/car.ts';
import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import type { CarView } from '../../frame/frame.ts';
import { createUniforms, setVector, type Resources } from '../gpu/program.ts';
import { Triangles } from '../gpu/triangles.ts';
import { isInView, type View } from '../gpu/view.ts';
import { MOST_WINDOWS } from '../light/lighting-glsl.ts';
import { sketchProp } from '../props/props.ts';
import { Sketch } from '../sketch/sketch.ts';
import { SOLID_SHADER } from '../sketch/solid-shader.ts';
import { sketchBarriers, type BarrierPiece } from '../track/barriers.ts';
import { meshRoad } from '../track/road-mesh.ts';
import { ROAD_SHADER } from '../track/road-shader.ts';
import { live } from './programs.ts';
import type { Setting } from './setting.ts';

/** How much of a deck or a span fades away over a car. */
const WINDOW_CLARITY = 0.8;
/** A car passes under a span in an instant unless it is slower than this. */
const LINGERING_MS = { slow: 8, fast: 20 };
const WINDOW_REACH_M = 12;

const createWindows = (): UniformGroup =>
  createUniforms({ uWindows: Array.from({ length: MOST_WINDOWS }, () => [0, 0, 0]), uWindowCount: 0 });

/** What cars pass under, and so cannot be in the tiles: bridges' decks, and arches and the gantry. */
export class Overhead {
  readonly decks = new Container();
  readonly spans: Container;
  private readonly setting: Setting;
  private readonly deckWindows = createWindows();
  private readonly spanWindows = createWindows();
  private readonly roadway: Triangles;
  private readonly parapets: Triangles;
  private readonly girders: Triangles;
  private readonly sketch: Sketch;
  private readonly parapetPieces: readonly BarrierPiece[];
  private readonly spanProps: readonly Prop[];

  constructor(setting: Setting, screen: Resources) {
    this.setting = setting;
    const solids = live(SOLID_SHADER, setting.theme);
    const onDeck = { ...screen, ...setting.look.textures, windows: this.deckWindows };
    this.roadway = new Triangles(live(ROAD_SHADER, setting.theme), onDeck);
    this.parapets = new Triangles(solids, onDeck);
    this.girders = new Triangles(solids, { ...onDeck, windows: this.spanWindows });
    this.decks.addChild(this.roadway.mesh, this.parapets.mesh);
    this.spans = this.girders.mesh;
    this.sketch = new Sketch(setting.origin, undefined);
    this.parapetPieces = setting.barriers.filter(({ kind }) => kind === 'parapet');
    this.spanProps = setting.props.filter(({ spansRoad }) => spansRoad);
  }

  update(view: View, cars: readonly CarView[]): void {
    this.sketch.pixelM = view.pixelM;
    this.updateSpans(view, cars);
    if (this.setting.scene.track.bridges.length > 0) this.updateDecks(view, cars);
  }

  destroy(): void {
    for (const part of [this.roadway, this.parapets, this.girders, this.decks]) part.destroy();
  }

  private updateSpans(view: View, cars: readonly CarView[]): void {
    const spans = this.spanProps.filter(({ x, y, radiusM, heightM }) => isInView(view, x, y, radiusM + heightM));
    this.girders.clear();
    this.sketch.solids = this.girders;
    for (const span of spans) sketchProp(this.sketch, span, this.setting.paints);
    this.girders.upload();
    this.openWindows(this.spanWindows, cars, (car) =>
      spans.some((span) => distance(span, car) < span.radiusM + WINDOW_REACH_M)
        ? smoothstep(LINGERING_MS.fast, LINGERING_MS.slow, speedOf(car))
        : 0,
    );
  }

  private updateDecks(view: View, cars: readonly CarView[]): void {
    const { road, origin, paints } = this.setting;
    const { track } = road;
    const bridges = track.bridges.filter(({ x, y, reachM }) => isInView(view, x, y, 2 * reachM));
    this.decks.visible = bridges.length > 0;
    if (!this.decks.visible) return;
    meshRoad(this.roadway, road, view, origin, 'deck');
    this.parapets.clear();
    this.sketch.solids = this.parapets;
    sketchBarriers(this.sketch, this.parapetPieces, paints, view);
    this.parapets.upload();
    this.openWindows(this.deckWindows, cars, ({ distanceM }) =>
      Number(
        bridges.some(({ underM, reachM }) => gapRound(distanceM, underM, track.lengthM) <= reachM + WINDOW_REACH_M),
      ),
    );
  }

  private openWindows(windows: UniformGroup, cars: readonly CarView[], need: (car: CarView) => number): void {
    const { origin } = this.setting;
    const open = cars
      .map((car) => [car.x - origin.x, car.y - origin.y, WINDOW_CLARITY * need(car)])
      .filter(([, , clarity]) => clarity > 0)
      .slice(0, MOST_WINDOWS);
    setVector(windows, 'uWindows', open.flat());
    windows.uniforms.uWindowCount = open.length;
  }
}
