import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { galleryFolder } from "./gallery.js";
import { pythonRuntime } from "./python-runtime.js";
import { filesUnder, fingerprint, root, run } from "./shell.js";

const dist = join(root, "dist");

/** Write the static site to dist/. @param {string} python one with the build's requirements */
export async function buildSite(python) {
  run(python, ["-m", "scripts.job_types"]);
  const runtime = await pythonRuntime(python);
  await build({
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
  });
  const gallery = { ...(await galleryFolder(python)), name: "gallery" };
  for (const { name, path } of [...runtime.folders, gallery]) {
    cpSync(path, join(dist, name), { recursive: true });
  }
  addServiceWorker();
}

function addServiceWorker() {
  const all = filesUnder(dist);
  const version = fingerprint(all.map((path) => join(dist, path)));
  const page = join(dist, "index.html");
  writeFileSync(page, readFileSync(page, "utf8").replace("BUILD_VERSION", version));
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
