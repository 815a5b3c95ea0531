import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useComparison } from "../../panels/compare/comparison";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { result } from "../../state/result";
import { addShortcuts } from "../../state/shortcuts";
import { Button } from "../../ui/Button";
import { MenuFold, MenuItem } from "../../ui/Menu";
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

/** Each is a format, the file's extension, and the menu's words. */
const NETWORK_FILES = [
  ["graphml", "graphml", "GraphML"],
  ["gml", "gml", "GML"],
  ["csv", "csv", "Edges as CSV"],
  ["tex", "tex", "Network as TikZ"],
  ["sequence", "sequence.json", "SeQUeNCe"],
  ["squidasm", "squidasm.yaml", "SquidASM"],
  ["netqasm", "netqasm.yaml", "NetQASM"],
] as const;

const RESULT_FILES = [
  ["list", "operations", "txt", "Numbered list of operations"],
  ["json", "schedule", "json", "Schedule as JSON"],
  ["route", "route", "tex", "Route as TikZ"],
  ["tikz", "tree", "tex", "Operation tree as TikZ"],
  ["stim", "circuit", "stim", "Circuit for Stim"],
  ["qasm3", "circuit", "qasm", "Circuit as OpenQASM 3"],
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
      <MenuFold label="The network, for other programs">
        {NETWORK_FILES.map(([format, extension, label]) => (
          <MenuItem key={format} onClick={() => saveNetwork(format, extension)}>
            {label}
          </MenuItem>
        ))}
      </MenuFold>
      <MenuFold label={`The result${unsolved ? ", once there is one" : ""}`}>
        {RESULT_FILES.map(([form, word, extension, label]) => (
          <MenuItem
            key={form}
            disabled={unsolved}
            onClick={() => saveResult(form, word, extension)}
          >
            {label}
          </MenuItem>
        ))}
        <MenuItem disabled={unsolved} onClick={() => (comparing.value = true)}>
          Comparison of strategies as CSV
        </MenuItem>
      </MenuFold>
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
