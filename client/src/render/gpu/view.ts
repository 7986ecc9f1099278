import type { UniformGroup } from 'pixi.js';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { createUniforms, setVector } from './program.ts';

/** A rectangle of ground, and the pixels that show it. */
export interface View extends Vector {
  /** The unit vector that points up the picture. */
  upX: number;
  upY: number;
  halfWidthM: number;
  halfHeightM: number;
  pixelM: number;
}

/** Which of a frame's views is being drawn, and how many there are. */
export interface ViewTurn {
  index: number;
  count: number;
}

export const ONLY_VIEW: ViewTurn = { index: 0, count: 1 };

/** Vertices are measured from the scene's origin, as an imported track's own coordinates can swamp a float. */
export const VIEW_GLSL = /* glsl */ `
  uniform vec2 uCentre;
  uniform vec4 uAxes;
  vec4 project(vec2 place) {
    vec2 offset = place - uCentre;
    return vec4(dot(offset, uAxes.xy), dot(offset, uAxes.zw), 0.0, 1.0);
  }
`;

export function createViewUniforms(): UniformGroup {
  return createUniforms({ uCentre: [0, 0], uAxes: [1, 0, 0, 1], uPixelM: 1 });
}

export function setView(uniforms: UniformGroup, view: View, origin: Vector): void {
  const { upX, upY, halfWidthM, halfHeightM } = view;
  setVector(uniforms, 'uCentre', [view.x - origin.x, view.y - origin.y]);
  setVector(uniforms, 'uAxes', [upY / halfWidthM, -upX / halfWidthM, upX / halfHeightM, upY / halfHeightM]);
  uniforms.uniforms.uPixelM = view.pixelM;
}

export function squareView(x: number, y: number, halfM: number, pixelM: number): View {
  return { x, y, upX: 0, upY: 1, halfWidthM: halfM, halfHeightM: halfM, pixelM };
}

/** Whether something that reaches this far from (x, y), along each of the view's axes, can show in it. */
export function isInView(view: View, x: number, y: number, reachM: number): boolean {
  const dx = x - view.x;
  const dy = y - view.y;
  return (
    Math.abs(dx * view.upY - dy * view.upX) <= view.halfWidthM + reachM &&
    Math.abs(dx * view.upX + dy * view.upY) <= view.halfHeightM + reachM
  );
}
