import type { ComponentChildren } from "preact";

interface Props {
  testId: string;
  /** What the user can do about it. */
  offer?: { label: string; run(): void } | false;
  warning?: boolean;
  children: ComponentChildren;
}

/** One sentence under the result. */
export function Remark({ testId, offer, warning, children }: Props) {
  return (
    <p class={`remark ${warning ? "warning" : ""}`} data-testid={testId}>
      {children}{" "}
      {offer && (
        <button type="button" class="link" onClick={offer.run}>
          {offer.label}
        </button>
      )}
    </p>
  );
}
