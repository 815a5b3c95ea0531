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
  terminate(): void;
}

export const CORE = RUNTIME.core;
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
  const failure = new Promise<never>((_, reject) => {
    const heard = () => {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => reject(new Error("it stopped responding")), LONGEST_SILENCE_MS);
      const of = RUNTIME.bytes;
      boot.value = bytes < of ? { phase: "downloading", bytes, of } : { phase: "starting" };
    };
    channel.onmessage = ({ data }: MessageEvent<{ bytes?: number; failed?: string }>) => {
      if (data.failed) return reject(new Error(data.failed));
      bytes += data.bytes ?? 0;
      heard();
    };
    heard();
  });
  try {
    return await Promise.race([launch(channel.name), failure]);
  } catch (error) {
    channel.postMessage("close");
    throw error;
  } finally {
    clearTimeout(watchdog);
    channel.close();
  }
}

const url = (name: string) => new URL(`${RUNTIME.interpreter}/${name}`, document.baseURI).href;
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
    throw new Error("pyscript.js could not be downloaded", { cause: error });
  } finally {
    MutationObserver.prototype.observe = observe;
  }
}

async function launch(channel: string): Promise<Python> {
  if (typeof WebAssembly === "undefined")
    throw new Error("this browser has WebAssembly turned off");
  const { PyWorker } = await importPyScript();
  await customElements.whenDefined("py-script");
  const query = new URLSearchParams({ channel, library: RUNTIME.library, core: RUNTIME.core });
  const options = { version: url(`loader.js?${query}`), config: { sync_main_only: true } };
  const worker = await PyWorker(URL.createObjectURL(new Blob([script])), options);
  const { handle } = worker.sync as Pick<Python, "handle">;
  // A script that raised still counts as started, so only an answer shows that the core is there.
  if ((await handle("{}")) !== "{}") throw new Error("the solver did not load");
  return { handle, terminate: () => worker.terminate() };
}
