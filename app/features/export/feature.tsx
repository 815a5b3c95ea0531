import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useComparison } from "../../panels/compare/comparison";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { result } from "../../state/result";
import { addShortcuts } from "../../state/shortcuts";
import { Button } from "../../ui/Button";
import { MenuHeading, MenuItem } from "../../ui/Menu";
import { toast } from "../../ui/toasts";
import { FiguresDialog } from "./FiguresDialog";
import { saveComparison, saveNative, saveNetwork, saveResult } from "./files";
import "./export.css";

const choosingFigure = signal(false);
const comparing = signal(false);

/** Waits for the Compare panel's own job, so that the file has the figures that the panel has. */
function ComparisonUnderWay() {
  const { status, value, error } = useComparison();
  useEffect(() => {
    if (status === "running") return;
    comparing.value = false;
    if (error) toast(error.message, { error: true });
    else if (value) saveComparison(value.rows);
  }, [status]);
  return (
    <div class="file-banner" role="status">
      <p>Running every strategy for the comparison …</p>
      <Button onClick={() => (comparing.value = false)}>Cancel</Button>
    </div>
  );
}

const NETWORK_FILES = [
  ["graphml", "GraphML"],
  ["gml", "GML"],
  ["csv", "Edges as CSV"],
  ["tex", "Network as TikZ"],
] as const;

const RESULT_FILES = [
  ["list", "operations", "txt", "Numbered list of operations"],
  ["json", "schedule", "json", "Schedule as JSON"],
  ["tikz", "tree", "tex", "Operation tree as TikZ"],
  ["python", "result", "py", "Python that reproduces it"],
] as const;

function Items() {
  const unsolved = !result.value.value;
  return (
    <>
      <MenuItem detail="As JSON, to open here again or in Python" onClick={saveNative}>
        Save the network
      </MenuItem>
      <MenuItem
        detail="The canvas, the tree and the charts, as SVG or PNG"
        onClick={() => (choosingFigure.value = true)}
      >
        Figures …
      </MenuItem>
      <MenuHeading>The network, for other programs</MenuHeading>
      {NETWORK_FILES.map(([format, label]) => (
        <MenuItem key={format} onClick={() => saveNetwork(format)}>
          {label}
        </MenuItem>
      ))}
      <MenuHeading>The result{unsolved && ", once there is one"}</MenuHeading>
      {RESULT_FILES.map(([form, word, extension, label]) => (
        <MenuItem key={form} disabled={unsolved} onClick={() => saveResult(form, word, extension)}>
          {label}
        </MenuItem>
      ))}
      <MenuItem disabled={unsolved} onClick={() => (comparing.value = true)}>
        Comparison of strategies as CSV
      </MenuItem>
    </>
  );
}

export default {
  order: 50,
  ShareItems: Items,
  Overlay: () =>
    choosingFigure.value && <FiguresDialog onClose={() => (choosingFigure.value = false)} />,
  Banner: () => comparing.value && <ComparisonUnderWay />,
  start: () =>
    addShortcuts({
      group: "General",
      keys: ["Mod+S"],
      description: "Save the network",
      inFields: true,
      when: () => mode.peek() !== "embed",
      run: saveNative,
    }),
} satisfies Feature;
