import "./build.js";
import { dirname, join } from "node:path";
import { browserEnvironment } from "./lib/browser.js";
import { installPython } from "./lib/install.js";
import { run } from "./lib/shell.js";

const python = installPython("requirements.lock");
const biome = "node_modules/@biomejs/biome/bin/biome";
const tsc = "node_modules/typescript/bin/tsc";

run(process.execPath, [biome, "ci", "--error-on-warnings"]);
run(process.execPath, [tsc, "-p", "tsconfig.json"]);
run(process.execPath, [tsc, "-p", "tsconfig.scripts.json"]);
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]);
run(python, ["-m", "ruff", "check"]);
run(python, ["-m", "ruff", "format", "--check"]);
run(python, ["-m", "mypy"]);
run(join(dirname(python), "lint-imports"), []);
run(python, ["-m", "pytest", "-q", "-n", "2", "--dist", "worksteal", ...process.argv.slice(2)], {
  env: await browserEnvironment(python),
});
