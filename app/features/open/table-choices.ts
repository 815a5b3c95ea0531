/** The values of `load`'s options for tables, in words. */
import type { Choice } from "../../ui/controls";

const choices = (labels: Record<string, string>): Choice<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export const ENCODINGS = choices({
  "utf-8": "UTF-8",
  "utf-16": "UTF-16",
  cp1252: "Western (1252)",
  cp1250: "Central European (1250)",
  cp1251: "Cyrillic (1251)",
  cp1253: "Greek (1253)",
  cp1254: "Turkish (1254)",
  cp1255: "Hebrew (1255)",
  cp1256: "Arabic (1256)",
  cp1257: "Baltic (1257)",
  cp932: "Japanese (Shift JIS)",
  gb18030: "Chinese (GB 18030)",
  cp950: "Chinese (Big5)",
  cp949: "Korean (949)",
  mac_roman: "Mac Roman",
  cp850: "DOS 850",
});

export const DELIMITERS = choices({
  ",": "Comma",
  ";": "Semicolon",
  "\t": "Tab",
  " ": "Spaces",
  "|": "Bar",
});

export const TABLES = choices({
  edges: "One edge a row",
  matrix: "Matrix",
  counts: "Matrix of pair counts",
  adjacency: "Adjacency list",
});

export const ROLES = choices({
  source: "Source",
  target: "Target",
  fidelity: "Fidelity",
  sigma: "Sigma",
  km: "Length in km",
  id: "Edge id",
  source_label: "Source's label",
  target_label: "Target's label",
  other: "Other",
});

export const MIRRORED: Choice<string | null>[] = [
  { value: null, label: "Infer" },
  ...choices({ merge: "Count once", keep: "Keep both" }),
];

export const SPELLINGS: Choice<boolean>[] = [
  { value: false, label: "One node" },
  { value: true, label: "Two nodes" },
];

/** A role belongs to one column, so the column that had it takes this one's in exchange. */
export function withRole(columns: string[], index: number, role: string): string[] {
  const former = columns[index] ?? "other";
  return columns.map((each, place) => {
    if (place === index) return role;
    return each === role && role !== "other" ? former : each;
  });
}
