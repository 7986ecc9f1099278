import { Container, type WebGLRenderer } from 'pixi.js';
import type { Program } from './program.ts';
import { targetTexture } from './textures.ts';
import { Triangles } from './triangles.ts';

/** Has a program ready before it is needed. Linking is not enough, as drivers finish compiling at the first draw. */
export function precompile(renderer: WebGLRenderer, program: Program): void {
  const [triangles, pass, target] = [new Triangles(program, {}), new Container(), targetTexture(1, 1)];
  pass.addChild(triangles.mesh);
  triangles.vertex();
  triangles.triangle(0, 0, 0);
  triangles.upload();
  renderer.render({ container: pass, target });
  renderer.gl.flush();
  for (const part of [triangles, pass, target]) part.destroy();
}
