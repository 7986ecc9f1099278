// Pixi's shaders otherwise build functions from strings, which the page's content security policy forbids.
import 'pixi.js/unsafe-eval';
import { WebGLRenderer } from 'pixi.js';

/** The screens know it by its name, so that they need not load the renderer. */
class NoWebGlError extends Error {
  constructor(cause?: unknown) {
    super('Hairpin needs WebGL 2, which this browser does not have or has turned off.', { cause });
    this.name = 'NoWebGlError';
  }
}

/** Edges are smoothed as they are painted, so the canvas needs no multisampling, depth or alpha. */
const CONTEXT = { alpha: false, antialias: false, depth: false, powerPreference: 'high-performance' } as const;

export async function createRenderer(): Promise<WebGLRenderer> {
  const canvas = document.createElement('canvas');
  // Pixi warns of a context with no stencil buffer.
  const context = canvas.getContext('webgl2', { ...CONTEXT, stencil: true });
  if (!context) throw new NoWebGlError();
  const renderer = new WebGLRenderer();
  try {
    // Everything is destroyed with its scene, so Pixi's collector could only take what is about to be needed again.
    await renderer.init({ canvas, context, width: 1, height: 1, gcActive: false, skipExtensionImports: true });
  } catch (error) {
    throw new NoWebGlError(error);
  }
  Object.assign(canvas.style, { display: 'block', position: 'absolute', inset: '0', width: '100%', height: '100%' });
  return renderer;
}

/** Whether the processor stands in for a GPU. */
export function isSoftware({ gl }: WebGLRenderer): boolean {
  const name = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
  return /swiftshader|llvmpipe|basic render/i.test(String(gl.getParameter(name)));
}
