// Runs the core on what the page asks for in each of its starting states (app/starts.tsx).
// ONESHOT_ANSWERS=opening leaves out all but the first, for a quicker build while developing.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { cache } from "./shell.js";

// Work that pauses more often than this is left to the visitor's Python. Counting pauses, and not
// seconds, gives the same site on any machine.
const MOST_PAUSES = 300;

/** @typedef {{value?: unknown, error?: {kind: string, message: string}}} Outcome */
/** @typedef {Awaited<ReturnType<typeof import("./python-runtime.js").pythonRuntime>>} Runtime */

/** Takes any use without complaint: rendering to text draws nothing and stores nothing. */
const inert = /** @type {any} */ (
  new Proxy(() => {}, {
    get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : key === "then" ? undefined : inert),
    set: () => true,
    apply: () => inert,
    construct: () => inert,
  })
);

/** A new visitor's window, in which all that is not listed here or part of JavaScript is inert. */
function newWindow() {
  const storage = { getItem: () => null, setItem() {}, removeItem() {} };
  /** @type {Record<string | symbol, unknown>} */
  const real = {
    ...{ URL, URLSearchParams, console, performance, queueMicrotask, structuredClone },
    ...{ localStorage: storage, sessionStorage: storage, innerWidth: 1440, innerHeight: 900 },
    location: new URL("http://localhost/"),
    matchMedia: () => ({ matches: false, addEventListener() {} }),
    [Symbol.unscopables]: undefined,
  };
  const language = new Set(runInNewContext("Object.getOwnPropertyNames(globalThis)"));
  real.window = new Proxy(real, {
    has: (_, name) => !language.has(name),
    get: (_, name) => (name in real ? real[name] : inert),
  });
  return real.window;
}

/** @param {import("vite").InlineConfig} config that of the page */
async function pageWithoutBrowser(config) {
  const lib = {
    entry: "app/starts.tsx",
    formats: /** @type {["iife"]} */ (["iife"]),
    name: "page",
  };
  const built = await build({
    ...config,
    build: { ...config.build, lib, write: false, minify: false, cssMinify: false },
  });
  const [{ output }] = /** @type {[import("vite").Rolldown.RolldownOutput]} */ (built);
  const code = `with (window) (() => { ${output[0].code}; return page; })()`;
  return runInNewContext(code, { window: newWindow() }, "app/starts.tsx");
}

/** @param {(message: string) => string} handle @param {string} inputs @returns {Outcome | null} */
function runToEnd(handle, inputs) {
  let value;
  for (let pauses = 0; pauses <= MOST_PAUSES; pauses++) {
    const message = { id: 0, seconds: 0, ...(pauses ? {} : JSON.parse(inputs)) };
    const reply = JSON.parse(handle(JSON.stringify(message)));
    if (reply.error?.kind === "Internal") throw new Error(`${reply.error.message} in ${inputs}`);
    if (reply.error) return { error: reply.error };
    value = reply.value ?? value;
    if (reply.done) return { value };
  }
  return null;
}

/**
 * The answers of the opening example, and all the others, each by its inputs; and the
 * names of the jobs that were left out.
 * @param {import("vite").InlineConfig} config
 * @param {Runtime} runtime
 */
export async function startingAnswers(config, runtime) {
  const memory = join(cache, "answers.json");
  const version = `${runtime.names.core} ${MOST_PAUSES}`;
  const last = existsSync(memory) ? JSON.parse(readFileSync(memory, "utf8")) : {};
  /** @type {Record<string, Outcome | null>} */
  const known = last[version] ?? {};
  /** @type {Record<string, Outcome>} */
  const opening = {};
  /** @type {Record<string, Outcome>} */
  const others = {};
  /** @type {((message: string) => string) | undefined} */
  let handle;
  const tooLong = new Set();

  /** @param {string} inputs @param {boolean} atOpening */
  async function answer(inputs, atOpening) {
    if (!(inputs in known)) {
      handle ??= await runtime.startCore();
      known[inputs] = runToEnd(handle, inputs);
    }
    const outcome = known[inputs];
    if (outcome && !opening[inputs]) (atOpening ? opening : others)[inputs] = outcome;
    if (!outcome) tooLong.add(JSON.parse(inputs).job);
    return outcome;
  }

  try {
    const { starts, settle } = await pageWithoutBrowser(config);
    for (const start of process.env.ONESHOT_ANSWERS === "opening" ? starts.slice(0, 1) : starts) {
      start();
      await settle((/** @type {string} */ inputs) => answer(inputs, start === starts[0]));
    }
  } catch (error) {
    // The site works without them, and tests/ui/test_start.py fails.
    console.warn("Some starting states will wait for Python, as the build met this:", error);
  }
  mkdirSync(cache, { recursive: true });
  writeFileSync(memory, JSON.stringify({ [version]: known }));
  return { opening, others, tooLong: [...tooLong] };
}
