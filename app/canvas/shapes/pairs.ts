/** The pairs that a replay has made, and the qubits of all pairs. */
import type { Replay } from "../../model/core";
import { consumedAt } from "../../model/frame";
import { pairCurve } from "../layout/curves";
import { pathOf } from "../layout/geometry";
import { ALWAYS } from "../layout/labels";
import { qubitKey, qubitRadius, qubitsOf } from "../layout/qubits";
import {
  bandColor,
  classes,
  colorOfRequest,
  type Draft,
  type Snapshot,
  spotsAlong,
} from "./shapes";

export function addPairs(snapshot: Snapshot, draft: Draft): void {
  const { doc, layout, frame, stage, lit, tabbable } = snapshot;
  if (!frame) return;
  const { replay, step } = frame;
  const arrives = (index: number) => snapshot.moving && step.made === index;
  const add = (from: Replay, index: number, key: string, ghost: boolean) => {
    const [pair, curve] = [from.pairs[index], pairCurve(layout, from, index)];
    if (!pair?.inputs.length || !curve) return undefined;
    const own = ghost ? { ghost } : { final: step.result === index, arriving: arrives(index) };
    const className = `${pair.op} ${classes(own)}`;
    const [text, path] = [pair.fidelity.toFixed(3), pathOf(curve)];
    const ends = pair.ends.map((end) => layout.names.get(end)).join("–");
    const description = `Pair ${ends}, fidelity ${text}, made by ${pair.op}`;
    draft.pairs.push({ key, path, className, description, tabbable: tabbable && !ghost });
    const label = { key, text, className: `made ${className}`, pick: key };
    const inFocus = ghost || [step.made, step.result, lit.pair].includes(index);
    const priority = inFocus ? ALWAYS + 1 : ALWAYS - 0.5;
    draft.wishes.push({ ...label, spots: spotsAlong(curve), priority });
    return path;
  };
  for (const [index, request] of frame.live) {
    const key = `pair:${index}`;
    const [path, color] = [add(replay, index, key, false), colorOfRequest(doc, request)];
    if (!path || arrives(index)) continue;
    const band = (className: string, color?: string) =>
      draft.bands.push({ key: `${className} ${key}`, path, className, color });
    if (stage.markedPairs?.includes(index)) band("marked", bandColor("accent"));
    else if (lit.pair === index) band("lit");
    else if (step.segment?.includes(index)) band("segment");
    else if (color) band("marked", color);
  }
  if (stage.preview) add(stage.preview, stage.preview.steps.at(-1)?.made ?? -1, "ghost:", true);
  else if (lit.pair !== undefined && !frame.live.has(lit.pair))
    add(replay, lit.pair, "ghost:", true);
}

/** A qubit has the colour of the pair that it is part of, and is hollow once it has been measured. */
export function addQubits({ doc, layout, frame, moving }: Snapshot, draft: Draft): void {
  if (!layout.seats) return;
  const keysOf = (pairs: Iterable<number>) =>
    frame ? [...pairs].flatMap((index) => qubitsOf(frame.replay, index).map(qubitKey)) : [];
  const madeBy = new Map<string, string | undefined>();
  for (const index of frame?.live.keys() ?? []) {
    for (const key of keysOf([index])) madeBy.set(key, frame?.replay.pairs[index]?.op);
  }
  const inStep = new Set(keysOf(frame ? consumedAt(frame) : []));
  const lost = new Set(keysOf(frame?.lost ?? []));
  const lines = new Map(draft.edges.map((line) => [line.key, line]));
  for (const { id, source, target } of doc.edges) {
    for (const node of [source, target]) {
      const key = qubitKey({ edge: id, node });
      const [seat, line] = [layout.seats.get(key), lines.get(`edge:${id}`)];
      if (!seat || (moving && inStep.has(key))) continue;
      const gone = lost.has(key) ? "lost" : inStep.has(key) ? "measured now" : "measured";
      const state = madeBy.get(key) ?? (frame?.spent.has(id) ? gone : line?.className);
      const radius = qubitRadius(layout.radius);
      draft.qubits.push({ key, ...seat, radius, className: `qubit ${state}`, color: line?.color });
    }
  }
}
