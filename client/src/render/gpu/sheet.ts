import { CanvasSource, type TextureSourceOptions } from 'pixi.js';
import { quadShader } from './quad-batch.ts';

/** Draws a sheet's pictures multiplied by each quad's tint. */
export const TINTED_SHADER = quadShader(/* glsl */ `
  in vec2 vUV;
  in vec4 vTint;
  out vec4 finalColor;
  uniform sampler2D uSheet;

  void main() {
    finalColor = texture(uSheet, vUV, -0.5) * vec4(vTint.rgb * vTint.a, vTint.a);
  }
`);

/** A canvas of pictures and its texture, which Pixi uploads again by itself after a lost context. */
export interface Sheet {
  pen: CanvasRenderingContext2D;
  source: CanvasSource;
}

export function createSheet(width: number, height: number, options?: TextureSourceOptions): Sheet {
  const resource = Object.assign(document.createElement('canvas'), { width, height });
  // Kept in main memory, where losing the GPU does not wipe it.
  const pen = resource.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('This browser cannot draw on a canvas.');
  return { pen, source: new CanvasSource({ autoGenerateMipmaps: true, ...options, resource }) };
}

export function clearSheet({ pen }: Sheet): void {
  pen.resetTransform();
  pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
}
