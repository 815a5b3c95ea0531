/** The direction of the page's imports. Biome refuses cycles between single modules. */
import { expect, test } from "vitest";

/** Each folder imports only from those before it. */
const LAYERS = "model solver state ui charts replay canvas panels features shell".split(" ");
const MOST_FILES = 18;

type Sources = Record<string, string>;

const sources: Sources = Object.fromEntries(
  Object.entries(
    import.meta.glob<string>("../../app/**/*", { query: "?raw", import: "default", eager: true }),
  ).map(([path, text]) => [path.replace("../../app/", ""), text]),
);

const folderOf = (path: string) => path.split("/").slice(0, -1).join("/");

/** Every import between two folders of app/, with the file that makes it. */
function importsOf(files: Sources) {
  return Object.entries(files).flatMap(([file, text]) =>
    [...text.matchAll(/(?:from |import |import\(|glob(?:<.*>)?\(\s*)"(\.[^"]+)"/g)]
      .map(([, path = ""]) => new URL(path, `file:///app/${file}`).pathname)
      .filter((path) => path.startsWith("/app/"))
      .map((path) => ({ file, from: folderOf(file), to: folderOf(path.slice("/app/".length)) }))
      .filter(({ from, to }) => from !== to),
  );
}

function faults(files: Sources): string[] {
  const imports = importsOf(files);
  // main.tsx, in no folder, is above them all.
  const height = (folder: string) => [...LAYERS, ""].indexOf(folder.split("/")[0] ?? "");
  const reaches = (start: string, goal: string) => {
    const seen = new Set([start]);
    for (const at of seen) for (const { from, to } of imports) if (from === at) seen.add(to);
    return seen.has(goal);
  };
  const folders = Object.keys(files).map(folderOf);
  return [
    ...imports.flatMap(({ file, from, to }) => {
      if (height(to) > height(from)) return `${file} imports ${to}, which is above it`;
      return height(to) === height(from) && reaches(to, from) ? `${file} makes a cycle` : [];
    }),
    ...[...new Set(folders)].flatMap((folder) => {
      if (height(folder) < 0) return `${folder} is in no layer`;
      return folders.filter((each) => each === folder).length > MOST_FILES
        ? `${folder} has too many files`
        : [];
    }),
  ];
}

test("the page's folders are small and import in one direction", () => {
  expect(importsOf(sources).length).toBeGreaterThan(100);
  expect(faults(sources)).toEqual([]);
});

test("each kind of fault is found", () => {
  const crowd = Array.from({ length: MOST_FILES + 1 }, (_, n) => [`ui/${n}.ts`, ""]);
  const files = {
    ...Object.fromEntries(crowd),
    "state/a.ts": 'import type { B } from "../panels/b/b";',
    "panels/b/b.ts": 'import "../c/c";',
    "panels/c/c.ts": 'await import("../b/other");',
    "misc/d.ts": "",
  };
  expect(faults(files)).toEqual([
    "state/a.ts imports panels/b, which is above it",
    "panels/b/b.ts makes a cycle",
    "panels/c/c.ts makes a cycle",
    "ui has too many files",
    "misc is in no layer",
  ]);
});
