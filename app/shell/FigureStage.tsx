/** Where a figure goes when it takes the stage. It covers the canvas only while it holds one. */
import { useLayoutEffect, useRef } from "preact/hooks";
import { stagedFigure } from "../state/panel";
import { addShortcuts } from "../state/shortcuts";
import { leaveStage, stageRoom } from "../ui/OnStage";

/** A figure is magnified as far as leaves it this much room. */
const LEAST = { width: 600, height: 400 };
const MOST_ZOOM = 2.4;
/** For its padding, its title and its note. */
const MARGIN = { width: 48, height: 100 };

addShortcuts({
  group: "View",
  keys: ["Escape"],
  description: "Put a large figure back",
  when: () => stagedFigure.value !== "",
  first: true,
  run: leaveStage,
});

export function FigureStage() {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [outer, element] = [box.current, box.current?.firstElementChild as HTMLElement];
    if (!outer) return;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = outer;
      const zoom = Math.max(1, Math.min(width / LEAST.width, height / LEAST.height, MOST_ZOOM));
      element.style.setProperty("--zoom", String(zoom));
      stageRoom.value = {
        element,
        width: Math.floor(width / zoom - MARGIN.width),
        height: Math.max(160, Math.floor(height / zoom - MARGIN.height)),
      };
    });
    observer.observe(outer);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} class="figure-stage">
      <div />
    </div>
  );
}
