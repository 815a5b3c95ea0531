/** What the canvas shows while the panel is open. */
import type { Replay } from "../../model/core";
import { requestColor } from "../../model/document";
import { step } from "../../state/result";
import type { EdgeMark, Stage } from "../../state/stage";
import { doc, linkName, nameOf } from "../../state/store";
import { draft, setDraftEnd } from "./editing";

const LONGEST_LEGEND = 4;

/** Conflicts are lit throughout. Otherwise, until the replay starts, bands show who gets what. */
export function replayStage(replay: Replay | undefined, conflicts: string[]): Stage {
  if (conflicts.length) {
    return {
      replay,
      marks: new Map(conflicts.map((edge) => [edge, { band: "conflict", note: "✕" }])),
      legend: [{ band: "conflict", label: "✕ claimed more than once" }],
    };
  }
  const marks = new Map<string, EdgeMark>();
  for (const { claims = [], request = 0 } of step.value ? [] : (replay?.steps ?? [])) {
    for (const edge of claims) marks.set(edge, { band: requestColor(doc.value, request) });
  }
  const { requests } = doc.value;
  const legend = (requests.length > LONGEST_LEGEND ? [] : requests).map((request, index) => ({
    band: requestColor(doc.value, index),
    label: `${index + 1}: ${linkName(request)}`,
  }));
  return { replay: replay ?? null, marks, legend };
}

/** While a request is being added, taps on nodes choose its ends. */
export function pickingStage(): Stage {
  if (!draft.value) return {};
  const { source } = draft.value;
  return {
    prompt: source
      ? `From ${nameOf(source)}. Now pick the new request’s target.`
      : "Pick the new request’s source.",
    onPick: (pick) => {
      if (pick.kind === "node") setDraftEnd(source ? "target" : "source", pick.id);
      return true;
    },
  };
}
