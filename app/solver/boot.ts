/** Starts Python in a worker, and says honestly how far that has come. */
import { signal } from "@preact/signals";
import script from "./runtime/worker.py?raw";

/** From the build: the names of Python's folders, and the size of its first downloads. */
declare const RUNTIME: { interpreter: string; library: string; core: string; bytes: number };

export type Boot =
  | { phase: "downloading"; bytes: number; of: number }
  | { phase: "starting" | "ready" }
  | { phase: "failed"; reason: string };

export interface Python {
  handle(message: string): Promise<string>;
  add(archive: string, gzipped: Uint8Array): Promise<void>;
  terminate(): void;
}

export const RUNTIME_FOLDERS = { library: RUNTIME.library, core: RUNTIME.core };
export const boot = signal<Boot>({ phase: "downloading", bytes: 0, of: RUNTIME.bytes });

/** A slow download goes on for as long as it takes; only silence counts as failure. */
const LONGEST_SILENCE_MS = 90_000;

// Where storage is blocked, PyScript fails to open a database that Oneshot never uses.
window.addEventListener("unhandledrejection", (event) => {
  if (boot.peek().phase !== "ready" && event.reason?.name === "SecurityError")
    event.preventDefault();
});

export async function startPython(): Promise<Python> {
  const channel = new BroadcastChannel(`oneshot-boot-${Math.random()}`);
  let bytes = 0;
  let watchdog = 0;
  let fail: (error: Error) => void;
  let over = false;
  const failure = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const heard = (more = 0) => {
    if (over) return;
    bytes += more;
    clearTimeout(watchdog);
    watchdog = setTimeout(() => fail(new Error("it stopped responding")), LONGEST_SILENCE_MS);
    const of = RUNTIME.bytes;
    boot.value = bytes < of ? { phase: "downloading", bytes, of } : { phase: "starting" };
  };
  channel.onmessage = ({ data }: MessageEvent<{ bytes?: number; failed?: string }>) =>
    data.failed ? fail(new Error(data.failed)) : heard(data.bytes);
  heard();
  try {
    return await Promise.race([launch(channel.name, heard), failure]);
  } catch (error) {
    channel.postMessage("close");
    throw error;
  } finally {
    over = true;
    clearTimeout(watchdog);
    channel.close();
  }
}

const url = (name: string) => new URL(`${RUNTIME.interpreter}/${name}`, document.baseURI).href;
let pyscript: ReturnType<typeof importPyScript> | undefined;
let failedImports = 0;

/**
 * PyScript watches the document for its own tags, with an XPath query for every element that is
 * added. Oneshot has no such tags and adds thousands of elements, so it is kept from watching.
 */
async function importPyScript(): Promise<typeof import("@pyscript/core/js")> {
  const { observe } = MutationObserver.prototype;
  MutationObserver.prototype.observe = function (target, options) {
    if (target !== document) observe.call(this, target, options);
  };
  try {
    // A browser remembers that an import failed, so the next one needs another address.
    const query = failedImports ? `?attempt=${failedImports + 1}` : "";
    return await import(/* @vite-ignore */ url(`pyscript.js${query}`));
  } catch (error) {
    failedImports++;
    pyscript = undefined;
    throw new Error("pyscript.js could not be downloaded", { cause: error });
  } finally {
    MutationObserver.prototype.observe = observe;
  }
}

/** Downloaded here and not in the worker, so that the link is busy while the page sets itself up. */
async function standardLibrary(heard: (bytes: number) => void): Promise<Blob> {
  const counter = new TransformStream({
    transform(part, stream) {
      heard(part.length);
      stream.enqueue(part);
    },
  });
  try {
    const { ok, status, body } = await fetch(`${RUNTIME.library}/start.bin`, { priority: "low" });
    if (!ok) throw new Error(`HTTP ${status}`);
    const zip = body?.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
    return await new Response(zip).blob();
  } catch (error) {
    throw new Error(`start.bin could not be downloaded (${(error as Error).message})`);
  }
}

async function launch(channel: string, heard: (bytes: number) => void): Promise<Python> {
  if (typeof WebAssembly === "undefined")
    throw new Error("this browser has WebAssembly turned off");
  pyscript ??= importPyScript();
  const [{ PyWorker }, zip] = await Promise.all([pyscript, standardLibrary(heard)]);
  await customElements.whenDefined("py-script");
  const start = URL.createObjectURL(zip);
  const query = new URLSearchParams({ channel, start, core: RUNTIME.core });
  const options = { version: url(`loader.js?${query}`), config: { sync_main_only: true } };
  const worker = await PyWorker(URL.createObjectURL(new Blob([script])), options);
  URL.revokeObjectURL(start);
  const { handle, add } = worker.sync as Omit<Python, "terminate">;
  // A script that raised still counts as started, so only an answer shows that the core is there.
  if ((await handle("{}")) !== "{}") throw new Error("the solver did not load");
  return { handle, add, terminate: () => worker.terminate() };
}
