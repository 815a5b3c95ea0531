import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cached } from "./cached.js";
import { root, run } from "./shell.js";

/** A Python file and those of ours that it imports, directly or not. @param {string} first */
function withImports(first) {
  const found = new Set([first]);
  for (const file of found) {
    const imports = readFileSync(file, "utf8").matchAll(
      /^ *from (oneshot_core\S*) import (\([^)]*|.*)/gm,
    );
    for (const [, module = "", names = ""] of imports) {
      const path = join(root, ...module.split("."));
      const inside = ["__init__", ...names.split(/\W+/)].map((name) => join(path, name));
      for (const each of [path, ...inside]) if (existsSync(`${each}.py`)) found.add(`${each}.py`);
    }
  }
  return [...found];
}

/** The gallery's files. @param {string} python one that can import topohub */
export function galleryFolder(python) {
  const sources = withImports(join(root, "scripts/gallery.py"));
  return cached("gallery", [join(root, "requirements-build.lock"), ...sources], (folder) =>
    run(python, ["-m", "scripts.gallery", folder]),
  );
}
