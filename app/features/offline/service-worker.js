// Keeps one whole version of the site. The build puts MANIFEST above this: the version, each file
// with its hash, and the maps, which are kept as they are opened. A version is installed only if
// every file matches, so versions never mix.

const worker = /** @type {ServiceWorkerGlobalScope & {MANIFEST: Manifest}} */ (
  /** @type {unknown} */ (self)
);
/** @typedef {{version: string, files: [path: string, integrity: string][], maps: string[]}} Manifest */
const { version, files, maps } = worker.MANIFEST;
const { scope } = worker.registration;
// Other copies of the site, under other paths, share this origin's caches.
const PREFIX = `oneshot ${scope} `;
const CACHE = PREFIX + version;
const OWN = new Set(["", ...files.map(([path]) => path), ...maps]);
const HASHED = /^(assets\/[^/]+-[\w-]{8}\.\w+$|(answers|core|library|pyodide)-[\da-f]{12}\/)/;

/** @param {string} path @param {RequestInit} options */
async function download(path, options) {
  const response = await fetch(scope + path, options);
  if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
  return response;
}

/** Download whatever the cache lacks: all at first, and again if it has been wiped. */
async function fill() {
  const cache = await caches.open(CACHE);
  const present = new Set((await cache.keys()).map(({ url }) => url.slice(scope.length)));
  const page = present.has("") ? null : await downloadPage();
  const keep = async (/** @type {[string, string]} */ [path, integrity]) => {
    const fresh = () => download(path, { integrity, cache: "reload" });
    await cache.put(scope + path, await download(path, { integrity }).catch(fresh));
  };
  await Promise.all(files.filter(([path]) => !present.has(path)).map(keep));
  if (page) await cache.put(scope, page);
}

async function downloadPage() {
  const text = await (await download("index.html", { cache: "no-cache" })).text();
  if (!text.includes(version)) throw new Error("index.html belongs to another version");
  return new Response(text, { headers: { "content-type": "text/html" } });
}

/** The path under the scope, which is "" for the page. @param {string} url */
function pathOf(url) {
  if (!url.startsWith(scope)) return undefined;
  const path = url.slice(scope.length).replace(/[?#].*/, "");
  return path === "index.html" ? "" : path;
}

const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** @param {Request} request @param {string} path */
async function answer(request, path) {
  // A tab that still runs the version before asks for that version's files, by their hashed names.
  for (const cacheName of OWN.has(path) ? [CACHE] : await ownCaches()) {
    const kept = await caches.match(scope + path, { cacheName, ignoreVary: true });
    // A module takes its URL from the response, and would lose its query with the cached one.
    if (kept) return request.url.includes("?") ? new Response(kept.body, kept) : kept;
  }
  if (!maps.includes(path)) return fetch(request);
  const response = await fetch(request, { cache: "no-cache" });
  const keep = (/** @type {Cache} */ cache) => cache.put(scope + path, response.clone());
  if (response.ok)
    await caches
      .open(CACHE)
      .then(keep)
      .catch(() => {});
  return response;
}

/** Drop older versions, once the only open tab runs this one. */
async function tidy() {
  const windows = await worker.clients.matchAll({ type: "window" });
  const tabs = windows.filter(({ url }) => pathOf(url) === "");
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  const older = (await ownCaches()).filter((name) => name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => {
  event.waitUntil(fill().then(() => worker.skipWaiting()));
});
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const path = pathOf(event.request.url);
  // At the root of an origin, the scope holds other people's pages too.
  const own = path !== undefined && (OWN.has(path) || HASHED.test(path));
  if (own && event.request.method === "GET") event.respondWith(answer(event.request, path));
});
worker.addEventListener("message", (event) => {
  if (event.data === version) event.waitUntil(Promise.allSettled([tidy(), fill()]));
  else event.source?.postMessage("outdated");
});
