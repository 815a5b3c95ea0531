import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { cached } from "./cached.js";
import { coreSources, pythonRuntime } from "./python-runtime.js";
import { filesUnder, fingerprint, root, run } from "./shell.js";

const dist = join(root, "dist");

// PyScript's editor, terminal and package index, which it would load only on demand.
const UNUSED_BY_PYSCRIPT = /@pyscript\/core\/dist\/(codemirror|xterm|pyodide_graph|zip-|toml-)/;

/** Write the static site to dist/. @param {string} python one that can import topohub */
export async function buildSite(python) {
  run(python, ["-m", "scripts.job_types"]);
  const { interpreter, core, bytes } = await pythonRuntime();
  await build({
    root,
    configFile: false,
    base: "./",
    logLevel: "warn",
    publicDir: false,
    cacheDir: join(root, ".cache/vite"),
    define: { RUNTIME: JSON.stringify({ interpreter: interpreter.name, core: core.name, bytes }) },
    plugins: [{ name: "trim-pyscript", load: (id) => (UNUSED_BY_PYSCRIPT.test(id) ? "" : null) }],
    build: {
      target: ["chrome123", "firefox125", "safari17.5"],
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
  for (const { name, path } of [interpreter, core]) {
    cpSync(path, join(dist, name), { recursive: true });
  }
  await addGallery(python);
  addServiceWorker();
}

/** @param {string} python */
async function addGallery(python) {
  const inputs = ["scripts/gallery.py", "requirements-build.lock", ...coreSources()];
  const gallery = await cached(
    "gallery",
    inputs.map((path) => join(root, path)),
    (folder) => run(python, ["-m", "scripts.gallery", folder]),
  );
  cpSync(gallery.path, join(dist, "gallery"), { recursive: true });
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
  const files = all
    .filter((path) => path !== "index.html" && !/^gallery\/(?!index\.)/.test(path))
    .map((path) => [path, digest(path)]);
  const source = readFileSync(join(root, "app/features/offline/service-worker.js"), "utf8");
  const manifest = `self.MANIFEST = ${JSON.stringify({ version, files })};\n`;
  writeFileSync(join(dist, "service-worker.js"), manifest + source);
}
