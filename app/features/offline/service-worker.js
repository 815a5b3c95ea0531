// Keeps one whole version of the site. The build puts MANIFEST above this: the version, and each
// file with its hash. A version is installed only if every file matches, so versions never mix.

const worker = /** @type {ServiceWorkerGlobalScope & {MANIFEST: Manifest}} */ (
  /** @type {unknown} */ (self)
);
/** @typedef {{version: string, files: [path: string, integrity: string][]}} Manifest */
const { version, files } = worker.MANIFEST;
const { scope } = worker.registration;
// Other copies of the site, under other paths, share this origin's caches.
const PREFIX = `oneshot ${scope} `;
const CACHE = PREFIX + version;

/** @param {string} path @param {RequestInit} options */
async function download(path, options) {
  const response = await fetch(scope + path, options);
  if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
  return response;
}

async function install() {
  const page = await (await download("index.html", { cache: "no-cache" })).text();
  if (!page.includes(version)) throw new Error("index.html belongs to another version");
  const cache = await caches.open(CACHE);
  const keep = async (/** @type {[string, string]} */ [path, integrity]) => {
    const fresh = () => download(path, { integrity, cache: "reload" });
    await cache.put(scope + path, await download(path, { integrity }).catch(fresh));
  };
  await Promise.all(files.map(keep));
  await cache.put(scope, new Response(page, { headers: { "content-type": "text/html" } }));
  await worker.skipWaiting();
}

/** @param {Request} request */
async function answer(request) {
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");
  const url = scope + (path === "index.html" ? "" : path);
  const cache = await caches.open(CACHE);
  const own = await cache.match(url, { ignoreVary: true });
  // A module takes its URL from the response, and would lose its query with the cached one.
  if (own) return request.url.includes("?") ? new Response(own.body, own) : own;
  if (!path.startsWith("gallery/")) {
    // A tab that still runs the version before asks for that version's files, by their hashed names.
    return (await caches.match(url, { ignoreVary: true })) ?? fetch(request);
  }
  const response = await fetch(request, { cache: "no-cache" });
  if (response.ok) await cache.put(url, response.clone()).catch(() => {});
  return response;
}

/** Drop older versions, once the only open tab runs this one. */
async function tidy() {
  const tabs = await worker.clients.matchAll({ type: "window" });
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(scope)) event.respondWith(answer(event.request));
});
worker.addEventListener("message", (event) => {
  if (event.data === version) event.waitUntil(tidy());
  else event.source?.postMessage("outdated");
});
