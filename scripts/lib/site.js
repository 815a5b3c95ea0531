import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { startingAnswers } from "./answers.js";
import { galleryFolder } from "./gallery.js";
import { notices } from "./notices.js";
import { pythonRuntime } from "./python-runtime.js";
import { filesUnder, fingerprint, root, run } from "./shell.js";

const dist = join(root, "dist");

/** Write the static site to dist/. @param {string} python one with the build's requirements */
export async function buildSite(python) {
  run(python, ["-m", "scripts.job_types"]);
  const runtime = await pythonRuntime(python);
  /** @type {import("vite").InlineConfig} */
  const config = {
    root,
    configFile: false,
    base: "./",
    logLevel: "warn",
    publicDir: false,
    cacheDir: join(root, ".cache/vite"),
    define: { RUNTIME: JSON.stringify(runtime.names) },
    build: {
      target: ["chrome123", "firefox125", "safari17.5"],
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  };
  await build(config);
  await addAnswers(config, runtime);
  const gallery = { ...(await galleryFolder(python)), name: "gallery" };
  for (const { name, path } of [...runtime.folders, gallery]) {
    cpSync(path, join(dist, name), { recursive: true });
  }
  writeFileSync(join(dist, "notices.txt"), notices(python, gallery.path));
  addServiceWorker();
}

/** @param {string} marker @param {string} text */
function fillPage(marker, text) {
  const page = join(dist, "index.html");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(marker, () => text),
  );
}

/**
 * Those of the opening example go into the page itself.
 * @type {(...given: Parameters<typeof startingAnswers>) => Promise<void>}
 */
async function addAnswers(config, runtime) {
  const { opening, others, tooLong } = await startingAnswers(config, runtime);
  const { core } = runtime.names;
  const text = JSON.stringify({ core, answers: others, tooLong });
  const folder = `answers-${createHash("sha256").update(text).digest("hex").slice(0, 12)}`;
  mkdirSync(join(dist, folder));
  writeFileSync(join(dist, folder, "answers.json"), text);
  const inPage = { core, answers: opening, more: `${folder}/answers.json` };
  fillPage('"OPENING_ANSWERS"', JSON.stringify(inPage).replaceAll("<", "\\u003c"));
}

function addServiceWorker() {
  const all = filesUnder(dist);
  const version = fingerprint(all.map((path) => join(dist, path)));
  fillPage("BUILD_VERSION", version);
  const digest = (/** @type {string} */ path) =>
    `sha256-${createHash("sha256")
      .update(readFileSync(join(dist, path)))
      .digest("base64")}`;
  const maps = all.filter((path) => /^gallery\/(?!index\.)/.test(path));
  const files = all
    .filter((path) => path !== "index.html" && !maps.includes(path))
    .map((path) => [path, digest(path)]);
  const source = readFileSync(join(root, "app/features/offline/service-worker.js"), "utf8");
  const manifest = `self.MANIFEST = ${JSON.stringify({ version, files, maps })};\n`;
  writeFileSync(join(dist, "service-worker.js"), manifest + source);
}
