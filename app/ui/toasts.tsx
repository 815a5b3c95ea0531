/** Messages that belong to no one place on the page. An error stays until the user moves on. */
import { effect, signal } from "@preact/signals";
import { X } from "lucide-preact";
import { panelId } from "../state/panel";
import { doc } from "../state/store";
import { Button, IconButton } from "./Button";

interface Toast {
  message: string;
  error?: boolean;
  /** An error that holds whatever the user does next, so it stays until it is dismissed. */
  lasting?: boolean;
  action?: { label: string; run(): void };
}

const MOST_SHOWN = 3;
const toasts = signal<Toast[]>([]);

function dismiss(gone: Toast): void {
  toasts.value = toasts.peek().filter((each) => each !== gone);
}

/** Call it once the page has set itself up, so that a bad first link is still reported. */
export function dropErrorsOnMovingOn(): void {
  let first = true;
  effect(() => {
    doc.value;
    panelId.value;
    if (!first) toasts.value = toasts.peek().filter(({ error, lasting }) => !error || lasting);
    first = false;
  });
}

export function toast(message: string, options: Omit<Toast, "message"> = {}): void {
  const added = { message, ...options };
  const others = toasts.peek().filter((each) => each.message !== message);
  toasts.value = [...others, added].slice(-MOST_SHOWN);
  if (!added.error && !added.action) setTimeout(() => dismiss(added), 3500 + 50 * message.length);
}

export function toastError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { error: true });
}

export function Toasts() {
  return (
    <div class="toasts" aria-live="polite">
      {toasts.value.map((each) => (
        <div
          key={each.message}
          class={`toast ${each.error ? "error" : ""}`}
          role={each.error ? "alert" : "status"}
        >
          <span>{each.message}</span>
          {each.action && (
            <Button
              kind="primary"
              onClick={() => {
                dismiss(each);
                each.action?.run();
              }}
            >
              {each.action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(each)} />
        </div>
      ))}
    </div>
  );
}
