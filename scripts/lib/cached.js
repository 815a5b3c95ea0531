import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cache, fingerprint } from "./shell.js";

/**
 * A folder that `fill` writes, made again only when the `inputs` files change.
 * @param {string} kind
 * @param {string[]} inputs
 * @param {(folder: string) => void | Promise<void>} fill
 */
export async function cached(kind, inputs, fill) {
  const shelf = join(cache, kind);
  const name = `${kind}-${fingerprint(inputs)}`;
  const path = join(shelf, name);
  if (!existsSync(path)) {
    const draft = join(shelf, "draft");
    rmSync(shelf, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    await fill(draft);
    renameSync(draft, path);
  }
  return { name, path };
}
