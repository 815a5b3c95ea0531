/** Adding, changing, moving and removing requests. */
import { batch, effect, signal } from "@preact/signals";
import { select, takeTool } from "../../canvas/tools";
import { REQUEST_COLORS, type RequestData, requestColor } from "../../model/document";
import { doc, drawing, edit, nameOf, nodesById } from "../../state/store";
import { toast } from "../../ui/toasts";
import { split } from "./state";

export type End = "source" | "target";

/** The request that is being added, with the ends that are chosen so far. */
export const draft = signal<Partial<Record<End, string>> | null>(null);

effect(() => {
  drawing.value;
  draft.value = null;
});

effect(() => {
  const ends = Object.values(draft.value ?? {});
  if (!ends.every((id) => nodesById.value.has(id))) draft.value = {};
});

/** Colours are written down first, so that they follow their requests when the order changes. */
function changeRequests(change: (requests: RequestData[]) => RequestData[]): void {
  edit((before) => {
    const colored = before.requests.map((each, n) => ({ ...each, color: requestColor(before, n) }));
    return { ...before, requests: change(colored) };
  });
}

function differ(end: End, id: string, ends: Partial<Record<End, string>>): boolean {
  const other = end === "source" ? "target" : "source";
  if (ends[other] !== id) return true;
  toast(`${nameOf(id)} is this request’s ${other} already. The two ends must differ.`);
  return false;
}

export function beginRequest(): void {
  batch(() => {
    takeTool("move");
    select([]);
    draft.value = {};
  });
}

/** The request joins the document as soon as it has both ends. */
export function setDraftEnd(end: End, id: string): void {
  if (!draft.value || !differ(end, id, draft.value)) return;
  const ends = { ...draft.value, [end]: id };
  const { source, target } = ends;
  batch(() => {
    draft.value = source && target ? null : ends;
    if (!source || !target) return;
    split.value = null;
    changeRequests((requests) => {
      const free = [...Array(REQUEST_COLORS).keys()].find((color) =>
        requests.every((each) => each.color !== color),
      );
      return [...requests, { source, target, color: free ?? requests.length % REQUEST_COLORS }];
    });
  });
}

export function setEnd(index: number, end: End, id: string): void {
  if (!differ(end, id, doc.value.requests[index] ?? {})) return;
  changeRequests((all) => all.map((each, n) => (n === index ? { ...each, [end]: id } : each)));
}

export function nextColor(index: number): void {
  const color = (requestColor(doc.value, index) + 1) % REQUEST_COLORS;
  changeRequests((all) => all.map((each, n) => (n === index ? { ...each, color } : each)));
}

/** The same change to the requests and to their weights. */
function rearrange(change: <T>(items: T[]) => T[]): void {
  batch(() => {
    split.value = split.value && change(split.value);
    changeRequests(change);
  });
}

export const moveUp = (index: number): void =>
  rearrange((items) =>
    items.toSpliced(index - 1, 2, ...items.slice(index - 1, index + 1).reverse()),
  );

export const removeRequest = (index: number): void =>
  rearrange((items) => items.toSpliced(index, 1));
