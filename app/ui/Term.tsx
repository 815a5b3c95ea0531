import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import glossary from "../../static/glossary.json";
import { placeBy } from "./popover";

export type TermName = keyof typeof glossary;

export { glossary };

/** A word that explains itself when it is tapped. */
export function Term({ name, children }: { name: TermName; children: ComponentChildren }) {
  const id = useId();
  const word = useRef<HTMLButtonElement>(null);
  const [title, meaning] = glossary[name];
  const place = ({ currentTarget }: { currentTarget: HTMLElement }) =>
    requestAnimationFrame(() => word.current && placeBy(currentTarget, word.current, "centre"));
  return (
    <>
      <button ref={word} type="button" class="term" popovertarget={id}>
        {children}
      </button>
      <span id={id} class="definition" popover="auto" role="note" onBeforeToggle={place}>
        <strong>{title}.</strong> {meaning}
      </span>
    </>
  );
}
