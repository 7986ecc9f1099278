// Keeps one whole build for offline play. A new build takes over only once all of it has arrived, and a page that is
// still open keeps the files of its own.

declare const self: ServiceWorkerGlobalScope;
/** Written in by the plugin. `entry` is the script that this build's page names. */
declare const BUILD: { version: string; entry: string; files: string[] };

const { scope } = self.registration;
// Other games may share the origin, and so the caches.
const CACHE_PREFIX = `hairpin ${scope} `;
const CACHE = CACHE_PREFIX + BUILD.version;
const PAGE = 'index.html';

self.addEventListener('install', (event) => event.waitUntil(keepBuild()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.data === BUILD.entry && event.waitUntil(forgetOtherBuilds()));
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(scope)) event.respondWith(answer(event.request));
});

async function keepBuild(): Promise<void> {
  const page = await (await fetch(PAGE, { cache: 'reload' })).text();
  // A host may be halfway through an upload. The browser tries again at the next visit.
  if (!page.includes(BUILD.entry)) throw new Error('The page is of another build.');
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: 'reload' })));
  // Made anew, as some hosts redirect index.html, and a browser refuses to show a cached redirect.
  await cache.put(PAGE, new Response(page, { headers: { 'Content-Type': 'text/html; charset=utf-8' } }));
  await self.skipWaiting();
}

async function answer(request: Request): Promise<Response> {
  const file = request.url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  const kept =
    (await caches.match(file, { cacheName: CACHE, ignoreVary: true })) ??
    (await caches.match(request, { ignoreVary: true }));
  return kept ?? fetch(request);
}

/** Asked for by a page of this build. */
async function forgetOtherBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  const pages = await self.clients.matchAll({ type: 'window' });
  if (pages.length > 1 || self.registration.installing || self.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}
