import { ArrowUp, Plus, Trash2, X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { bandColor } from "../../canvas/scene";
import { requestColor } from "../../model/document";
import { doc } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { NodeSelect } from "../../ui/NodeSelect";
import {
  beginRequest,
  draft,
  type End,
  moveUp,
  nextColor,
  removeRequest,
  setDraftEnd,
  setEnd,
} from "./editing";

const COLOR_NAMES = ["indigo", "orange", "teal", "magenta", "olive", "brown"];

const colorOf = (index: number): string => bandColor(requestColor(doc.value, index));

/** A request's number on its colour. */
export function Chip({ index }: { index: number }) {
  return (
    <span class="request-chip" style={{ background: colorOf(index) }}>
      {index + 1}
    </span>
  );
}

function Ends(props: {
  of: string;
  ends: Partial<Record<End, string>>;
  onChange(end: End, id: string): void;
}) {
  const menu = (end: End, label: string) => (
    <NodeSelect
      label={`${label} of ${props.of}`}
      value={props.ends[end]}
      onChange={(id) => props.onChange(end, id)}
    />
  );
  return (
    <>
      {menu("source", "Source")}
      <span class="muted">to</span>
      {menu("target", "Target")}
    </>
  );
}

export function RequestList() {
  const { requests, nodes } = doc.value;
  const section = useRef<HTMLElement>(null);
  const adding = draft.value !== null;
  const wasAdding = useRef(adding);
  const focus = (selector: string) =>
    section.current?.querySelector<HTMLElement>(selector)?.focus();

  // The control that was just used goes away, so the keyboard moves on to the one that replaces it.
  useEffect(() => {
    const lost = adding !== wasAdding.current && document.activeElement === document.body;
    wasAdding.current = adding;
    if (lost) focus(adding ? ".draft select" : ".add");
  }, [adding]);

  const cancel = () => {
    draft.value = null;
  };
  return (
    <section ref={section} class="stack tight" aria-label="Requests">
      <ol class="request-list" onKeyDown={({ key }) => key === "Escape" && cancel()}>
        {requests.map((request, index) => {
          const name = `request ${index + 1}`;
          const color = COLOR_NAMES[requestColor(doc.value, index)];
          return (
            <li key={index}>
              <IconButton
                label={`Change the colour of ${name}, now ${color}`}
                onClick={() => nextColor(index)}
              >
                <Chip index={index} />
              </IconButton>
              <Ends of={name} ends={request} onChange={(end, id) => setEnd(index, end, id)} />
              <IconButton
                icon={ArrowUp}
                label={`Serve ${name} earlier`}
                disabled={index === 0}
                onClick={() => moveUp(index)}
              />
              <IconButton
                icon={Trash2}
                label={`Remove ${name}`}
                onClick={() => {
                  if (index === requests.length - 1) focus(".add");
                  removeRequest(index);
                }}
              />
            </li>
          );
        })}
        {draft.value && (
          <li key="draft" class="draft">
            <span class="request-chip">{requests.length + 1}</span>
            <Ends of="the new request" ends={draft.value} onChange={setDraftEnd} />
            <IconButton icon={X} label="Cancel the new request" onClick={cancel} />
          </li>
        )}
      </ol>
      {adding ? (
        <p class="muted small">Pick two nodes on the canvas, or choose them from the menus.</p>
      ) : (
        <div class="row">
          <Button
            kind={requests.length < 2 ? "primary" : "plain"}
            class="add"
            icon={Plus}
            disabled={nodes.length < 2}
            onClick={beginRequest}
          >
            Add a request
          </Button>
        </div>
      )}
    </section>
  );
}
