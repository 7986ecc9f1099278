import { Container, type WebGLRenderer } from 'pixi.js';
import type { Program } from './program.ts';
import { targetTexture } from './textures.ts';
import { Triangles } from './triangles.ts';

/** Has a program ready before it is needed. Linking is not enough, as drivers finish compiling at the first draw. */
export function precompile(renderer: WebGLRenderer, program: Program): void {
  // Samplers that are given no texture share a unit, which those of two kinds may not.
  const samplers = [...program.fragment.matchAll(/uniform sampler2D(Array)? (\w+);/g)];
  const textures = samplers.some(([, isArray]) => isArray)
    ? Object.fromEntries(samplers.map(([, isArray, name]) => [name, targetTexture(1, 1, isArray ? 2 : undefined)]))
    : {};
  const [triangles, pass, target] = [new Triangles(program, textures), new Container(), targetTexture(1, 1)];
  pass.addChild(triangles.mesh);
  triangles.vertex();
  triangles.triangle(0, 0, 0);
  triangles.upload();
  renderer.render({ container: pass, target });
  renderer.gl.flush();
  for (const part of [triangles, pass, target, ...Object.values(textures)]) part.destroy();
}
