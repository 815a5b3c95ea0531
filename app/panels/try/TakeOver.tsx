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
