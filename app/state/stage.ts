/** What the canvas and the transport show. The open panel may take them over with `useStage`. */
import { computed, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Replay } from "../model/core";
import type { RequestData } from "../model/document";
import { frameAt } from "../model/frame";
import { result, step } from "./result";

export interface EdgeMark {
  /** A band under the edge: a colour of tokens.css, or a request's place in the palette. */
  band?: "accent" | "conflict" | "lit" | "good" | number;
  /** From 0 to 1: how much the edge is smeared. */
  blur?: number;
  /** Follows the fidelity in the edge's label, such as "± 0.02". */
  note?: string;
}

/** What the user tapped. A pair is one that the replay has made. */
export type Pick = { kind: "node" | "edge"; id: string } | { kind: "pair"; index: number };

export interface Stage {
  /** Shown in place of the strategy's replay; null for none. */
  replay?: Replay | null;
  /** The caption while there is no replay. */
  caption?: string;
  /** Marked as the source and target, in place of the document's requests. */
  ends?: RequestData;
  marks?: ReadonlyMap<string, EdgeMark>;
  /** Made pairs that get an "accent" band. */
  markedPairs?: readonly number[];
  /** What the bands mean. */
  legend?: readonly { band: NonNullable<EdgeMark["band"]>; label: string }[];
  /** An instruction over the canvas. */
  prompt?: string;
  /** A button over the canvas, in place of the prompt. */
  action?: { label: string; run(): void };
  /** A replay whose last pair is drawn as a ghost: what a move would make. */
  preview?: Replay;
  /** Takes a tap, or Enter, before the canvas does. Returns whether it was used. */
  onPick?: (pick: Pick) => boolean;
}

const claims = {
  "by the panel": signal<Stage | null>(null),
  "over the panel": signal<Stage | null>(null),
};
const PLAIN: Stage = {};

export const stage = computed(
  () => claims["over the panel"].value ?? claims["by the panel"].value ?? PLAIN,
);

/** Take over the canvas while the calling component is shown. One component of each rank at a time. */
export function useStage(wanted: Stage, rank: keyof typeof claims = "by the panel"): void {
  const [claim, mine] = [claims[rank], useRef(wanted)];
  useLayoutEffect(() => {
    mine.current = wanted;
    claim.value = wanted;
  });
  // Only on leaving: clearing between renders would change `frame`, and so render its readers again.
  useLayoutEffect(
    () => () => {
      if (claim.peek() === mine.current) claim.value = null;
    },
    [],
  );
}

/** Never one for an outdated document. */
export const replay = computed<Replay | null>(() => {
  const own = stage.value.replay;
  return own !== undefined ? own : (result.value.value?.replay ?? null);
});

export const lastStep = computed(() => Math.max(0, (replay.value?.steps.length ?? 0) - 1));
export const stepIndex = computed(() => Math.min(step.value, lastStep.value));
export const frame = computed(() => replay.value && frameAt(replay.value, stepIndex.value));
