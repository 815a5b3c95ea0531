// Stands in for pyodide.mjs in the worker. PyScript reports nothing until it is ready, and nothing
// at all when a download fails, so this tells the page over the channel that its URL names.

const channel = new BroadcastChannel(new URL(import.meta.url).searchParams.get("channel") ?? "");
channel.onmessage = () => self.close();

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

const plainFetch = self.fetch;
self.fetch = async (resource, options) => {
  const name = String(resource).split("/").pop() ?? "";
  const report = (/** @type {unknown} */ error) =>
    channel.postMessage({ failed: `${name} could not be downloaded (${error})` });
  try {
    const response = await plainFetch(resource, options);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    if (/\.wasm$|stdlib/.test(name)) countBytes(response.clone()).catch(report);
    return response;
  } catch (error) {
    report(error);
    // The page answers by closing this worker.
    return new Promise(() => {});
  }
};

/** @param {Response} response */
async function countBytes(response) {
  const reader = response.body?.getReader();
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    channel.postMessage({ bytes: part.value.length });
  }
}

export const { loadPyodide, version } = await import(new URL("pyodide.mjs", import.meta.url).href);
