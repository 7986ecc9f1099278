import { Container, Graphics } from 'pixi.js';
import type { Viewport } from './camera-view.ts';
import type { CameraPose, Frame, Scene, ViewOptions } from './frame.ts';

/**
 * Everything that moves, as layers for the stage to slot between its own, lowest first. All but `labels` are in world
 * metres with y north, so their parent carries the camera's transform. One Action serves one scene.
 */
export class Action {
  /** On the road, under the cars: skid marks and the racing-line guide. */
  readonly ground = new Container();
  /** Cars and their shadows, below any bridge's deck. */
  readonly cars = new Container();
  /** Cars that are up on a bridge, with their marks and guide: above its deck. */
  readonly bridgeCars = new Container();
  /** Above all cars and below treetops and gantries: smoke, dust, sparks and a bot's sensors. */
  readonly air = new Container();
  /** In CSS pixels from the top left, above everything and unlit: names and markers. */
  readonly labels = new Container();
  readonly scene: Scene;
  private readonly boxes = this.cars.addChild(new Graphics());

  constructor(scene: Scene) {
    this.scene = scene;
  }

  update(frame: Frame, _options: ViewOptions, _pose: CameraPose, _viewport: Viewport, _dtS: number): void {
    this.boxes.clear();
    for (const car of frame.cars) this.boxes.circle(car.x, car.y, 1.5).fill(car.colour);
  }

  destroy(): void {
    for (const layer of [this.ground, this.cars, this.bridgeCars, this.air, this.labels]) {
      layer.destroy({ children: true });
    }
  }
}
