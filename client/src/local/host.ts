// `#host` in the static build.
import { askHost } from './ask-host.ts';

export const HAS_SERVER: boolean = false;

export async function fetchApi(url: string, init: RequestInit = {}): Promise<Response> {
  const request = {
    method: init.method ?? 'GET',
    url,
    body: new Uint8Array(await new Response(init.body).arrayBuffer()),
  };
  const { status, body, wantsPng } = await askHost((host) => host.answer(request));
  init.signal?.throwIfAborted();
  return new Response(wantsPng ? await svgToPng(body) : body || null, { status });
}

/** At the size that the SVG states. */
export async function svgToPng(svg: BlobPart): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.convertToBlob();
}
