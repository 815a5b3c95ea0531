// Lays out Pyodide and the core for the site. Both are compiled to .pyc by Pyodide itself, which
// spares every visitor the compiling. Folder names carry a content hash, so versions never mix.
import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";
import { cached } from "./cached.js";
import { filesUnder, root } from "./shell.js";

const pyodideFolder = join(root, "node_modules/pyodide");
const runtimeSource = join(root, "app/solver/runtime");
const compiler = join(root, "scripts/compile_zip.py");
const COPIED = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json"];
const NOT_FOR_THE_PAGE = /^(cli|reproduce)\//;

/** @type {ReturnType<typeof loadPyodide> | undefined} */
let booted;

/** @param {string} call Python that returns the bytes of a zip @param {object} files */
async function compile(call, files) {
  booted ??= loadPyodide();
  const pyodide = await booted;
  const globals = pyodide.toPy({ files });
  return pyodide.runPython(`${readFileSync(compiler, "utf8")}\n${call}`, { globals }).toJs();
}

export function coreSources() {
  return filesUnder(join(root, "oneshot_core"))
    .filter((path) => path.endsWith(".py") && !NOT_FOR_THE_PAGE.test(path))
    .map((path) => `oneshot_core/${path}`);
}

export async function pythonRuntime() {
  const loader = join(runtimeSource, "loader.js");
  const interpreterInputs = [join(pyodideFolder, "package.json"), loader, compiler];
  const interpreter = await cached("pyodide", interpreterInputs, async (folder) => {
    for (const name of COPIED) copyFileSync(join(pyodideFolder, name), join(folder, name));
    copyFileSync(loader, join(folder, "loader.js"));
    writeFileSync(join(folder, "python_stdlib.zip"), await compile("compile_stdlib()", {}));
  });

  const sources = coreSources();
  const worker = join(runtimeSource, "worker.py");
  const coreInputs = [...interpreterInputs, worker, ...sources.map((path) => join(root, path))];
  const core = await cached("core", coreInputs, async (folder) => {
    const files = sources.map((path) => [path, readFileSync(join(root, path), "utf8")]);
    writeFileSync(join(folder, "core.zip"), await compile("compile_zip(files)", files));
    copyFileSync(worker, join(folder, "worker.py"));
  });

  const large = ["pyodide.asm.wasm", "python_stdlib.zip"];
  const bytes = large.reduce((sum, name) => sum + statSync(join(interpreter.path, name)).size, 0);
  return { interpreter, core, bytes };
}
