/** The result's words for its hardware, which open the sliders. */
import { useId, useRef, useState } from "preact/hooks";
import { hasHardware } from "../../model/hardware";
import { useJob } from "../../solver/jobs";
import type { Feature } from "../../state/feature";
import { editable } from "../../state/mode";
import { doc, network } from "../../state/store";
import { placeBy } from "../../ui/popover";
import { Sliders } from "./Sliders";
import "./sliders.css";

function Words() {
  const args = hasHardware(doc.value) && { network: network.value };
  const words = useJob(args ? { job: "solve.hardware", args, urgent: true } : null);
  return args ? (words.latest ?? "…") : "ideal hardware";
}

/** Beside the panel where there is room, so that the result and the charts stay in view. */
function place(popover: HTMLElement, button: HTMLElement): void {
  const { left = 0, top = 0 } = button.closest("aside")?.getBoundingClientRect() ?? {};
  const beside = left - popover.offsetWidth - 10;
  if (beside < 0) placeBy(popover, button, "start");
  else Object.assign(popover.style, { left: `${beside}px`, top: `${top + 10}px` });
}

function Hardware() {
  const id = useId();
  const [button, box] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [open, setOpen] = useState(false);
  if (!editable.value)
    return (
      <b>
        <Words />
      </b>
    );
  // The page's own Escape would keep the popover from closing.
  const onKeyDown = (event: KeyboardEvent) => {
    if (open && event.key === "Escape") event.stopPropagation();
  };
  const onShown = (sliders: HTMLElement | null) => {
    if (sliders && box.current && button.current) place(box.current, button.current);
  };
  return (
    <>
      <button
        ref={button}
        type="button"
        class="word hardware-word"
        title="Change the hardware"
        data-testid="hardware"
        popovertarget={id}
        onKeyDown={onKeyDown}
      >
        <Words />
      </button>
      <div
        ref={box}
        id={id}
        class="hardware-sliders"
        role="dialog"
        aria-label="Hardware"
        popover="auto"
        onToggle={({ newState }) => setOpen(newState === "open")}
        onKeyDown={onKeyDown}
      >
        {open && (
          <div ref={onShown} class="stack tight">
            <Sliders onDone={() => box.current?.hidePopover()} />
          </div>
        )}
      </div>
    </>
  );
}

export default { order: 35, Hardware } satisfies Feature;
