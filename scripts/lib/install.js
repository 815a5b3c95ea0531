// Installs what is missing or outdated, from the lock files. Imports nothing from node_modules.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, fingerprint, root, run, succeeds } from "./shell.js";

const venv = join(root, ".venv");
const windows = process.platform === "win32";

/**
 * @param {string} folder
 * @param {string} lockFile
 * @param {() => void} install
 */
function keepInstalled(folder, lockFile, install) {
  const stamp = join(folder, `.installed-${lockFile}`);
  const wanted = fingerprint([join(root, lockFile)]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.log(`Installing ${lockFile} …`);
  install();
  writeFileSync(stamp, wanted);
}

/** @param {string[]} args */
export function npm(args) {
  const script = process.env.npm_execpath;
  if (script) run(process.execPath, [script, ...args]);
  else run("npm", args, { shell: windows });
}

export function installNodePackages() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Oneshot needs Node 20.19 or newer; this is ${process.versions.node}.`);
  }
  keepInstalled(join(root, "node_modules"), "package-lock.json", () =>
    npm(["ci", "--include=dev"]),
  );
}

function systemPython() {
  const check = ["-c", "import sys; sys.exit(sys.version_info < (3, 11))"];
  const names = ["python3", "python", "py", "python3.14", "python3.13", "python3.12", "python3.11"];
  return (
    names.find((name) => succeeds(name, check, { stdio: "ignore" })) ??
    fail("Oneshot needs Python 3.11 or newer on the PATH.")
  );
}

/**
 * The project's Python, with the packages of `lockFile`.
 * @param {"requirements.lock" | "requirements-build.lock"} lockFile
 */
export function installPython(lockFile) {
  const python = join(venv, windows ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(python)) run(systemPython(), ["-m", "venv", venv]);
  keepInstalled(venv, lockFile, () =>
    run(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", lockFile]),
  );
  return python;
}
