import { BufferImageSource, TextureSource, type TextureSourceOptions } from 'pixi.js';
import type { Pixels } from './pixels.ts';

/** A tile is painted at one scale, so it never shows a step between mip levels, and one level is cheaper than two. */
export const MIPMAPPED = { autoGenerateMipmaps: true, mipmapFilter: 'nearest' } as const;

/** The pixels stay in memory, from where Pixi uploads them again after a lost context. */
export function dataTexture({ width, height, data }: Pixels, options: TextureSourceOptions = {}): TextureSource {
  const format = data instanceof Uint16Array ? 'rgba16float' : 'rgba8unorm';
  return new BufferImageSource({
    ...options,
    resource: data,
    width,
    height,
    format,
    alphaMode: 'no-premultiply-alpha',
  });
}

/** A texture to draw into. */
export function targetTexture(width: number, height: number, arrayLayerCount = 1): TextureSource {
  return new TextureSource({ width, height, arrayLayerCount, format: 'rgba8unorm' });
}
