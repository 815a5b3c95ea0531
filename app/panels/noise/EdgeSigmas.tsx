/** Edges whose σ is not the network's: by the user's choice, or because it had to be capped. */

import { X } from "lucide-preact";
import { useState } from "preact/hooks";
import { selection } from "../../canvas/tools";
import type { EdgeSpreads } from "../../model/core";
import type { EdgeData } from "../../model/document";
import { changeEdges } from "../../model/edits";
import { parseDecimal, shortFidelity } from "../../model/fidelity-text";
import { lit, pointsAt } from "../../state/pointing";
import { doc, edgesById, edit, linkName } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { TableHead } from "../../ui/DataTable";
import { Note } from "../../ui/notes";
import { TextField } from "../../ui/TextField";
import { sigma } from "./state";

const MOST_NAMED = 4;
const PAGE = 12;

export function Capped({ sigmas, capped }: EdgeSpreads) {
  const caps = new Map(sigmas);
  const edges = capped.flatMap((id) => edgesById.value.get(id) ?? []);
  if (!edges.length) return null;
  const named = edges
    .slice(0, MOST_NAMED)
    .map((edge) => `${edge.id} (${linkName(edge)}) to ${caps.get(edge.id)?.toFixed(3)}`);
  const more = edges.length > MOST_NAMED ? `, and ${edges.length - MOST_NAMED} more` : "";
  return (
    <Note>
      <p class="small" data-testid="noise-capped" {...pointsAt({ edges: capped })}>
        <strong>σ is capped</strong> on the edges marked *: {named.join(", ")}
        {more}. A fidelity stays between 0.25 and 1, so one whose mean is near either end cannot
        spread any further.
      </p>
    </Note>
  );
}

function parseSigma(text: string): number | undefined {
  if (!text.trim()) return undefined;
  const value = parseDecimal(text);
  if (value >= 0 && value <= 1) return value;
  throw new Error(`σ lies between 0 and 1; ${value} does not. Try 0.02 or 2%.`);
}

function Row({ edge }: { edge: EdgeData }) {
  const chosen = selection.value.edges;
  const set = (value: number | undefined) => {
    const ids = chosen.has(edge.id) ? chosen : new Set([edge.id]);
    edit((before) => changeEdges(before, ids, { sigma: value }));
  };
  const marked = lit.value.edges.has(edge.id) || chosen.has(edge.id);
  return (
    <tr class={marked ? "lit" : ""} {...pointsAt({ edge: edge.id })}>
      <th scope="row">
        {edge.id} <span class="muted">{linkName(edge)}</span>
      </th>
      <td>{shortFidelity(edge.fidelity)}</td>
      <td>
        <TextField
          label={`σ of ${edge.id}`}
          numeric
          value={String(edge.sigma ?? "")}
          placeholder={String(sigma.value)}
          onCommit={(text) => set(parseSigma(text))}
        />
      </td>
      <td>
        {edge.sigma !== undefined && (
          <IconButton
            icon={X}
            label={`Give ${edge.id} the network's σ`}
            onClick={() => set(undefined)}
          />
        )}
      </td>
    </tr>
  );
}

export function OwnSigmas() {
  const [limit, setLimit] = useState(PAGE);
  const chosen = selection.value.edges;
  const all = doc.value.edges;
  const own = all.filter((edge) => edge.sigma !== undefined).length;
  const listed = chosen.size ? all.filter((edge) => chosen.has(edge.id)) : all;
  if (!all.length) return null;
  return (
    <details class="details" open={chosen.size > 0 || undefined}>
      <summary>σ of single edges{own ? ` (${own} set)` : ""}</summary>
      <div class="stack tight">
        <p class="muted small">
          An edge with its own σ ignores the slider.{" "}
          {chosen.size > 1
            ? "A value typed here goes to all the selected edges."
            : "Select edges on the canvas to list just those."}
        </p>
        <table class="table noise-edges" aria-label="σ of single edges">
          <TableHead
            columns={[
              "Edge",
              "Mean",
              "Own σ",
              <span key="clear" class="visually-hidden">
                Clear
              </span>,
            ]}
          />
          <tbody>
            {listed.slice(0, limit).map((edge) => (
              <Row key={edge.id} edge={edge} />
            ))}
          </tbody>
        </table>
        {listed.length > limit && (
          <Button onClick={() => setLimit(4 * limit)}>
            Show more of the {listed.length} edges
          </Button>
        )}
      </div>
    </details>
  );
}
