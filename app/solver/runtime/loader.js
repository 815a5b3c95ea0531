// Stands in for pyodide.mjs in the worker. It starts its downloads at once and adds the core.
// PyScript reports nothing until it is ready, and nothing at all when the start fails, so this
// tells the page over the channel that its URL names.

const given = Object.fromEntries(new URL(import.meta.url).searchParams);
const beside = (/** @type {string} */ path) => new URL(path, import.meta.url).href;

const channel = new BroadcastChannel(given.channel ?? "");
channel.onmessage = () => self.close();

/** The page answers by closing this worker. @param {string} what */
const failure = (what) => (/** @type {Error} */ error) => {
  channel.postMessage({ failed: `${what} (${error?.message ?? error})` });
  return /** @type {Promise<never>} */ (new Promise(() => {}));
};

// PyScript opens a package cache that Oneshot never uses, and does not start where storage is
// blocked. An empty stand-in serves it.
const answered = (/** @type {unknown} */ result) => {
  const request = { onsuccess(/** @type {object} */ _event) {} };
  queueMicrotask(() => request.onsuccess({ target: { result } }));
  return request;
};
const store = { getAllKeys: () => answered([]), clear: () => answered(undefined) };
const database = { transaction: () => ({ objectStore: () => store }), close() {} };
Object.defineProperty(self, "indexedDB", { value: { open: () => answered(database) } });

/** The response as soon as it begins, and a promise of its end. @param {string} url */
function download(url) {
  const failed = failure(`${url.split("/").pop()} could not be downloaded`);
  const begun = fetch(url).then((response) => {
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response;
  });
  const ended = begun.then(async (response) => {
    const reader = response.clone().body?.getReader();
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      channel.postMessage({ bytes: part.value.length });
    }
  });
  return { response: begun.catch(failed), ended: ended.catch(failed) };
}

const wasmURL = beside("pyodide.asm.wasm");
const wasm = download(wasmURL);
const lockFile = download(beside("pyodide-lock.json")).response;
// The core comes last, while Python is busy starting.
const core = wasm.ended
  .then(() => download(beside(`../${given.core}/core.bin`)).response)
  .then((response) => response.arrayBuffer());

const plainFetch = self.fetch;
self.fetch = (url, options) => (String(url) === wasmURL ? wasm.response : plainFetch(url, options));

// Pyodide only logs this failure, and then waits for ever.
const { instantiateStreaming } = WebAssembly;
WebAssembly.instantiateStreaming = (source, imports) =>
  instantiateStreaming(source, imports).catch(failure("WebAssembly could not be started"));

const [pyodide, emscripten] = await Promise.all(
  ["pyodide.mjs", "pyodide.asm.mjs"].map((name) =>
    import(beside(name)).catch(failure(`${name} could not be downloaded`)),
  ),
);

export const { version } = pyodide;

/** @param {object} options */
export async function loadPyodide(options) {
  const python = await pyodide.loadPyodide({
    ...options,
    createPyodideModule: emscripten.default,
    stdLibURL: given.start,
    lockFileContents: await lockFile.then((response) => response.json()),
  });
  python.pyimport("oneshot_archives").add("core", new Uint8Array(await core));
  // For the browser's console, and for measuring memory.
  Object.assign(self, { python });
  return python;
}
