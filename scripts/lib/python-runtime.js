// Lays out Python for the site: the interpreter, the library's archives and the core. Pyodide
// itself compiles them, which spares every visitor that. Folder names carry a content hash, so
// versions never mix.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { loadPyodide } from "pyodide";
import { cached } from "./cached.js";
import { bundlePyScript } from "./pyscript.js";
import { cache, filesUnder, root } from "./shell.js";

/** The pure-Python packages that the page imports on first need: an archive for each row. */
const LIBRARIES = { openpyxl: ["openpyxl", "et_xmlfile"], yaml: ["yaml"] };

const COPIED = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm"];
const NOT_FOR_THE_PAGE = /^oneshot_core\/(cli|reproduce)\//;
// Tracebacks keep their lines. The columns would add a fifth to the bytecode.
const WITHOUT_COLUMNS = { env: { PYTHONNODEBUGRANGES: "1" } };
const pyodideFolder = join(root, "node_modules/pyodide");
const pyodideVersion = join(pyodideFolder, "package.json");
const packer = join(root, "scripts/archives.py");
const runtimeFile = (/** @type {string} */ name) => join(root, "app/solver/runtime", name);

/** @typedef {Awaited<ReturnType<typeof loadPyodide>>} Pyodide */

/**
 * Write the archives that a call into archives.py gives.
 * @param {string} folder
 * @param {Pyodide} pyodide
 * @param {string} call
 * @param {object} names what `call` refers to
 */
function pack(folder, pyodide, call, names) {
  const code = `${readFileSync(packer, "utf8")}\n${call}`;
  const archives = pyodide.runPython(code, { globals: pyodide.toPy(names) }).toJs();
  for (const [name, bytes] of Object.entries(archives)) {
    writeFileSync(join(folder, `${name}.bin`), bytes);
  }
}

/** The sources of a package, with their paths in an archive. @param {string} folder */
function sourcesOf(folder) {
  return filesUnder(folder)
    .map((path) => ({ path: `${basename(folder)}/${path}`, file: join(folder, path) }))
    .filter(({ path }) => path.endsWith(".py") && !NOT_FOR_THE_PAGE.test(path));
}

const contents = (/** @type {ReturnType<typeof sourcesOf>} */ sources) =>
  Object.fromEntries(sources.map(({ path, file }) => [path, readFileSync(file, "utf8")]));

/** @param {string} python @param {string} name */
function packageFolder(python, name) {
  const find = `import importlib.util as u; print(*u.find_spec("${name}").submodule_search_locations)`;
  return execFileSync(python, ["-X", "utf8", "-c", find], { encoding: "utf8" }).trim();
}

function interpreterFolder() {
  const inputs = [
    pyodideVersion,
    runtimeFile("loader.js"),
    join(root, "node_modules/@pyscript/core/package.json"),
    join(root, "scripts/lib/pyscript.js"),
  ];
  return cached("pyodide", inputs, async (folder) => {
    for (const name of COPIED) copyFileSync(join(pyodideFolder, name), join(folder, name));
    copyFileSync(runtimeFile("loader.js"), join(folder, "loader.js"));
    const { info } = JSON.parse(readFileSync(join(pyodideFolder, "pyodide-lock.json"), "utf8"));
    writeFileSync(join(folder, "pyodide-lock.json"), JSON.stringify({ info, packages: {} }));
    await bundlePyScript(folder);
  });
}

/** @param {string} python one that has the `LIBRARIES` */
function libraryFolder(python) {
  const finder = runtimeFile("oneshot_archives.py");
  const lock = join(root, "requirements-build.lock");
  const inputs = [pyodideVersion, lock, packer, finder, fileURLToPath(import.meta.url)];
  return cached("library", inputs, async (folder) => {
    const libraries = Object.entries(LIBRARIES).map(([name, packages]) => [
      name,
      contents(packages.flatMap((each) => sourcesOf(packageFolder(python, each)))),
    ]);
    const names = {
      libraries: Object.fromEntries(libraries),
      finder: readFileSync(finder, "utf8"),
    };
    const pyodide = await loadPyodide(WITHOUT_COLUMNS);
    pack(folder, pyodide, "library_archives(libraries, finder)", names);
  });
}

/** Python as the page starts it, with the whole standard library. @param {string} library */
async function startPython(library) {
  const stdLibURL = join(cache, "start.zip");
  writeFileSync(stdLibURL, gunzipSync(read(library, "start")));
  const pyodide = await loadPyodide({ stdLibURL, ...WITHOUT_COLUMNS });
  const { add } = pyodide.pyimport("oneshot_archives");
  for (const archive of ["standard", "encodings"]) add(archive, read(library, archive));
  return { pyodide, add };
}

/** @param {string} folder @param {string} archive */
const read = (folder, archive) => new Uint8Array(readFileSync(join(folder, `${archive}.bin`)));

/** @param {string} python */
export async function pythonRuntime(python) {
  const interpreter = await interpreterFolder();
  const library = await libraryFolder(python);
  /** @type {ReturnType<typeof startPython> | undefined} */
  let started;
  const start = () => {
    started ??= startPython(library.path);
    return started;
  };

  const sources = sourcesOf(join(root, "oneshot_core"));
  const inputs = [join(library.path, "start.bin"), packer, ...sources.map(({ file }) => file)];
  const core = await cached("core", inputs, async (folder) => {
    const names = { sources: contents(sources), standard: read(library.path, "standard") };
    pack(folder, (await start()).pyodide, "core_archives(sources, standard)", names);
  });

  /** The bridge's `handle`, on the very bytecode that the page gets. */
  async function startCore() {
    const { pyodide, add } = await start();
    for (const archive of ["core", "files"]) add(archive, read(core.path, archive));
    return /** @type {(message: string) => string} */ (
      pyodide.pyimport("oneshot_core.bridge").handle
    );
  }

  const first = [join(interpreter.path, "pyodide.asm.wasm"), join(library.path, "start.bin")];
  const bytes = first.reduce((sum, path) => sum + statSync(path).size, 0);
  const names = { interpreter: interpreter.name, library: library.name, core: core.name, bytes };
  return { folders: [interpreter, library, core], names, startCore };
}
