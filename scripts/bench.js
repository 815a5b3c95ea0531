import "./build.js";
import { browserEnvironment } from "./lib/browser.js";
import { installPython } from "./lib/install.js";
import { run } from "./lib/shell.js";

const python = installPython("requirements.lock");
run(python, ["-m", "benchmarks", ...process.argv.slice(2)], {
  env: await browserEnvironment(python),
});
