import { python } from "./build.js";
import { succeeds } from "./lib/shell.js";

const served = succeeds(python, ["-m", "oneshot_core", "serve", ...process.argv.slice(2)]);
process.exitCode = served ? 0 : 1;
