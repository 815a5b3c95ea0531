// The notices that the licences of everything in the site require.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

/** @typedef {{title: string, text: string}} Notice */

const read = (/** @type {string[]} */ ...path) => readFileSync(join(...path), "utf8").trim();
/** For a package that comes without its licence's text. @param {string} name */
const terms = (name) => read(root, "scripts/licences", `${name}.txt`);

const COMPILED_IN_UNDER_MIT = `Emscripten: Copyright (c) 2010-2014 Emscripten authors; portions Copyright Joyent, Inc. and other
  Node contributors
musl: Copyright (c) 2005-2020 Rich Felker, et al.
Expat: Copyright (c) 1998-2000 Thai Open Source Software Center Ltd and Clark Cooper;
  Copyright (c) 2001-2017 Expat maintainers
libffi: Copyright (c) 1996-2008 Red Hat, Inc and others
HACL*: Copyright (c) 2016-2022 INRIA, CMU and Microsoft Corporation;
  Copyright (c) 2022-2023 HACL* Contributors`;

/** @returns {Notice[]} */
function pyodideNotices() {
  const folder = join(root, "node_modules/pyodide");
  const { version } = JSON.parse(read(folder, "package.json"));
  const { info } = JSON.parse(read(folder, "pyodide-lock.json"));
  return [
    {
      title: `Pyodide ${version}`,
      text: `Its source, unchanged here, is at https://github.com/pyodide/pyodide.\n\n${terms("MPL-2.0")}`,
    },
    {
      title: `CPython ${info.python}, in Pyodide`,
      text: `Its standard library is split up and partly compiled, without docstrings.\n\n${terms("CPython")}`,
    },
    { title: "Other libraries in Pyodide", text: `${COMPILED_IN_UNDER_MIT}\n\n${terms("MIT")}` },
  ];
}

/** The page's dependencies and theirs, which include those inside PyScript. @returns {Notice[]} */
function nodeNotices() {
  /** @type {[string, {dev?: boolean, devOptional?: boolean}][]} */
  const locked = Object.entries(JSON.parse(read(root, "package-lock.json")).packages);
  const shipped = locked.filter(
    ([path, { dev, devOptional }]) =>
      path && !dev && !devOptional && !/@types|\/pyodide$/.test(path),
  );
  return shipped.map(([path]) => {
    const folder = join(root, path);
    const { name, version, license, author } = JSON.parse(read(folder, "package.json"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const own = files.map((file) => read(folder, file)).join("\n\n");
    const text = own || `Copyright (c) ${author.name ?? author}\n\n${terms(license)}`;
    return { title: `${name} ${version}`, text };
  });
}

const PYTHON_NOTICES = `import json, sys
from importlib.metadata import distribution
print(json.dumps([
    {"title": f"{each.name} {each.version}", "text": "\\n\\n".join(
        file.read_text("utf-8") for file in each.files if file.name.startswith("LICEN"))}
    for each in map(distribution, sys.argv[1:])]))`;

/** @param {string} python @returns {Notice[]} */
function pythonNotices(python) {
  const names = read(root, "requirements-build.lock").match(/^[\w-]+(?===)/gm) ?? [];
  return JSON.parse(execFileSync(python, ["-c", PYTHON_NOTICES, ...names], { encoding: "utf8" }));
}

/**
 * The text of notices.txt.
 * @param {string} python one with the build's requirements
 * @param {string} gallery the folder of the maps
 */
export function notices(python, gallery) {
  const all = [
    { title: "Oneshot", text: read(root, "LICENSE") },
    ...pyodideNotices(),
    ...nodeNotices(),
    ...pythonNotices(python),
    { title: "The gallery's maps", text: read(gallery, "LICENSE.txt") },
  ];
  const rule = "=".repeat(80);
  const contents = `Oneshot includes these works, whose notices follow.\n\n${all.map(({ title }) => `- ${title}`).join("\n")}`;
  const sections = all.map(({ title, text }) => `${rule}\n${title}\n${rule}\n\n${text.trim()}`);
  // Hosts name no encoding for text, so a byte order mark does.
  return `\uFEFF${[contents, ...sections].join("\n\n\n")}\n`;
}
