import { installNodePackages, installPython } from "./lib/install.js";

installNodePackages();
// A wheel's build names its own Python, which has the build requirements already.
export const python = process.env.ONESHOT_BUILD_PYTHON ?? installPython("requirements-build.lock");
const { buildSite } = await import("./lib/site.js");
await buildSite(python);
console.log("Built dist/");
