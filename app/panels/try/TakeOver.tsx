import { Hand } from "lucide-preact";
import { mode } from "../../state/mode";
import { panelId } from "../../state/panel";
import { shows } from "../../state/parts";
import { frame } from "../../state/stage";
import { Button } from "../../ui/Button";
import { takeOver } from "./attempt";

export function TakeOver() {
  if (mode.value !== "full" || panelId.value === "try" || !shows("try.take-over")) return null;
  const from = frame.value;
  // Try has no dice, so it would hand back the pairs that a failure lost.
  if (from?.replay.steps.some(({ lost }, index) => lost && index <= from.index)) return null;
  return (
    <Button
      kind="quiet"
      class={`take-over ${from?.index ? "" : "unseen"}`}
      icon={Hand}
      title="Go on by hand from this step"
      onClick={() => from && takeOver(from)}
    >
      Take over
    </Button>
  );
}
