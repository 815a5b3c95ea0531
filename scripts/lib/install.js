// Installs what is missing or outdated, from the lock files. Imports nothing from node_modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, fingerprint, root, run, succeeds } from "./shell.js";

const venv = join(root, ".venv");
const windows = process.platform === "win32";
const python = join(venv, windows ? "Scripts/python.exe" : "bin/python");

// Prints what is installed, and fails in an environment that could not install any more.
const LIST_PACKAGES = `import importlib.metadata as metadata, pip, sys
assert sys.version_info >= (3, 11) and sys.prefix != sys.base_prefix
print(*(package.name for package in metadata.distributions()))`;

/**
 * @param {string} folder
 * @param {string} lockFile
 * @param {boolean} whole whether nothing has gone missing since the last time
 * @param {() => void} install
 */
function keepInstalled(folder, lockFile, whole, install) {
  const stamp = join(folder, `.from-${lockFile}`);
  const wanted = fingerprint([join(root, lockFile)]);
  if (whole && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.log(`Installing ${lockFile} …`);
  install();
  writeFileSync(stamp, wanted);
}

/** Whether it succeeded. @param {string[]} args */
export function npm(args) {
  const script = process.env.npm_execpath;
  if (script) return succeeds(process.execPath, [script, ...args]);
  return succeeds("npm", args, { shell: windows });
}

/** Vite's own range, which leaves out Node 21 and the early 22. @param {string} version */
export function isSupportedNode(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
}

export function installNodePackages() {
  const { node } = process.versions;
  if (!isSupportedNode(node)) {
    fail(`Oneshot needs Node 20.19 or a later 20, or 22.12 or newer; this is ${node}.`);
  }
  const folder = join(root, "node_modules");
  const wanted = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const whole = Object.keys({ ...wanted.dependencies, ...wanted.devDependencies }).every((name) =>
    existsSync(join(folder, name)),
  );
  keepInstalled(folder, "package-lock.json", whole, () => {
    if (!npm(["ci", "--include=dev"])) fail("The page's packages could not be installed from npm.");
  });
}

function systemPython() {
  const check = ["-c", "import sys; sys.exit(sys.version_info < (3, 11))"];
  const names = ["python3", "python", "py", "python3.14", "python3.13", "python3.12", "python3.11"];
  return (
    names.find((name) => succeeds(name, check, { stdio: "ignore" })) ??
    fail("Oneshot needs Python 3.11 or newer on the PATH.")
  );
}

/** The names of the packages in .venv, or nothing if it is missing or broken. */
function packagesInVenv() {
  const { status, signal, stdout } = spawnSync(python, ["-I", "-c", LIST_PACKAGES]);
  if (signal === "SIGINT" || signal === "SIGTERM") fail("Interrupted.");
  if (status === 0) return String(stdout).toLowerCase().replace(/[_.]/g, "-").split(/\s+/);
}

function makeVenv() {
  const system = systemPython();
  if (existsSync(venv)) console.log(".venv no longer works, so it is made anew …");
  rmSync(venv, { recursive: true, force: true });
  run(system, ["-m", "venv", venv]);
}

/**
 * The project's Python, with the packages of `lockFile`.
 * @param {"requirements.lock" | "requirements-build.lock"} lockFile
 */
export function installPython(lockFile) {
  const installed = packagesInVenv();
  if (!installed) makeVenv();
  const onEveryPlatform = readFileSync(join(root, lockFile), "utf8").match(/^[\w-]+(?===\S+$)/gm);
  const whole = (onEveryPlatform ?? []).every((name) => installed?.includes(name));
  keepInstalled(venv, lockFile, whole, () =>
    run(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", lockFile]),
  );
  return python;
}
