import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { placeBy } from "./popover";

interface Props {
  /** For screen readers. Wrap the field in `Field` for a visible label. */
  label: string;
  value: string;
  placeholder?: string;
  numeric?: boolean;
  takesFocus?: boolean;
  /** On Enter or on leaving. Throw an Error to refuse the text: its message appears at the field. */
  onCommit(text: string): void;
  onDone?(byKey: boolean): void;
}

const TURNS = ["pointerdown", "keydown", "wheel"];

export function TextField({
  label,
  value,
  placeholder,
  numeric,
  takesFocus,
  onCommit,
  onDone,
}: Props) {
  const input = useRef<HTMLInputElement>(null);
  const typed = useRef<string | null>(null);
  const [error, setError] = useState("");
  const [aside, setAside] = useState(false);
  const errorId = useId();

  const revert = () => {
    typed.current = null;
    if (input.current) input.current.value = value;
    setError("");
  };
  const finish = (byKey: boolean) => {
    const text = typed.current;
    try {
      if (text !== null && text !== value) onCommit(text);
    } catch (refusal) {
      return setError((refusal as Error).message);
    }
    revert();
    onDone?.(byKey);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    if (event.key === "Enter" || typed.current !== null) event.preventDefault();
    if (event.key === "Escape") revert();
    finish(true);
  };

  useLayoutEffect(revert, [value, label]);
  // Once the user turns to something else the message makes way. The field stays marked.
  useLayoutEffect(() => {
    setAside(false);
    if (!error) return;
    const look = ({ target }: Event) => setAside(target !== input.current);
    for (const type of TURNS) document.addEventListener(type, look, true);
    return () => {
      for (const type of TURNS) document.removeEventListener(type, look, true);
    };
  }, [error]);
  useLayoutEffect(() => {
    if (!takesFocus) return;
    input.current?.focus();
    input.current?.select();
  }, [takesFocus]);

  return (
    <span class={`text-field ${numeric ? "numeric" : ""}`}>
      <input
        ref={input}
        aria-label={label}
        aria-invalid={!!error}
        aria-describedby={error && !aside ? errorId : undefined}
        placeholder={placeholder}
        inputMode={numeric ? "decimal" : "text"}
        autoComplete="off"
        onInput={(event) => {
          typed.current = event.currentTarget.value;
          setError("");
        }}
        onKeyDown={onKeyDown}
        onFocus={() => setAside(false)}
        onBlur={() => finish(false)}
      />
      {error && !aside && (
        <span id={errorId} class="bubble" role="alert" popover="manual" ref={showAtField}>
          {error}
        </span>
      )}
    </span>
  );
}

/** As a popover, so that no scrolling box clips it. */
function showAtField(bubble: HTMLElement | null): void {
  if (!bubble?.isConnected || !bubble.parentElement) return;
  bubble.showPopover();
  placeBy(bubble, bubble.parentElement, "centre");
}
