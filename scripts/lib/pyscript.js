// PyScript as one file. As published it imports seven plugins that Oneshot never uses, and a
// browser never tries a failed import again.
import { join } from "node:path";
import { build } from "vite";
import { root } from "./shell.js";

const UNUSED = /@pyscript\/core\/dist\/(?!core[-.])/;

/** Write pyscript.js. @param {string} folder */
export async function bundlePyScript(folder) {
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    plugins: [{ name: "no-plugins", load: (id) => (UNUSED.test(id) ? "export default 0" : null) }],
    build: {
      outDir: folder,
      emptyOutDir: false,
      lib: {
        entry: join(root, "node_modules/@pyscript/core/dist/core.js"),
        formats: ["es"],
        fileName: () => "pyscript.js",
      },
      rolldownOptions: {
        checks: { pluginTimings: false },
        output: { codeSplitting: false, minify: true },
      },
    },
  });
}
