import { Table2 } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../ui/Button";
import { DataTable, type TableData } from "../ui/DataTable";
import { OnStage, StageButton } from "../ui/OnStage";
import "./charts.css";

interface Props {
  title: string;
  /** Shown in place of the title, when that needs a `Term`. */
  heading?: ComponentChildren;
  /** Controls beside the title. */
  actions?: ComponentChildren;
  /** The same data as a table, built only when the user asks for it. */
  table(): TableData;
  /** Under the chart: how to read it. */
  note?: ComponentChildren;
  stale?: boolean;
  children: ComponentChildren;
}

export function Figure({ title, heading, actions, table, note, stale, children }: Props) {
  const [asTable, setAsTable] = useState(false);
  return (
    <OnStage name={title}>
      <figure class={`figure ${stale ? "stale" : ""}`}>
        <figcaption>
          <h3>{heading ?? title}</h3>
          {actions}
          <IconButton
            icon={Table2}
            label={`${title}: show as a table`}
            aria-pressed={asTable}
            onClick={() => setAsTable(!asTable)}
          />
          <StageButton name={title} />
        </figcaption>
        {asTable ? <DataTable label={title} {...table()} /> : children}
        {note && <p class="muted small">{note}</p>}
      </figure>
    </OnStage>
  );
}
