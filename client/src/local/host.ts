// `#host` in the static build.
import { askHost } from './ask-host.ts';
import { svgToPng } from './svg-to-png.ts';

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
