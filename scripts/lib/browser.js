import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { npm } from "./install.js";
import { cache, fail } from "./shell.js";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const PACKAGED = "@sparticuz/chromium@138.0.2";

/**
 * The environment in which Playwright finds a Chromium: the one that ONESHOT_BROWSER names, one on
 * the PATH, Playwright's own download, or one from an npm package.
 * @param {string} python
 * @returns {Promise<NodeJS.ProcessEnv>}
 */
export async function browserEnvironment(python) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.ONESHOT_BROWSER ?? onPath.find((path) => existsSync(path));
  if (found) return { ...process.env, ONESHOT_BROWSER: found };
  const folder = join(cache, "browser");
  if (!existsSync(join(folder, "node_modules/@sparticuz/chromium"))) {
    console.log("Looking for a Chromium to test with …");
    const install = ["-m", "playwright", "install", "--only-shell", "chromium"];
    // Its errors matter only if the package fails too.
    const { status, stdout, stderr } = spawnSync(python, install, { encoding: "utf8" });
    if (status === 0) return process.env;
    const packaged = process.platform === "linux" && process.arch === "x64";
    if (!packaged || !npm(["install", "--no-save", "--silent", "--prefix", folder, PACKAGED])) {
      const advice = "Set ONESHOT_BROWSER to a Chrome or Chromium program.";
      fail(`${stdout}${stderr}\nNo browser could be installed. ${advice}`);
    }
  }
  // The package unpacks its own system libraries only when it believes that it runs on Lambda.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const packaged = createRequire(join(folder, "index.js"))("@sparticuz/chromium");
  const program = await (packaged.default ?? packaged).executablePath();
  return { ...process.env, ONESHOT_BROWSER: program };
}
