import { signal } from "@preact/signals";
import { Download } from "lucide-preact";
import type { Feature } from "../../shell/feature";
import { mode } from "../../state/mode";
import { result } from "../../state/result";
import { addShortcuts } from "../../state/shortcuts";
import { Menu, MenuHeading, MenuItem } from "../../ui/Menu";
import { FiguresDialog } from "./FiguresDialog";
import { saveComparison, saveNative, saveNetwork, saveResult } from "./files";
import "./export.css";

const choosingFigure = signal(false);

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
      <MenuItem disabled={unsolved} onClick={saveComparison}>
        Comparison of strategies as CSV
      </MenuItem>
    </>
  );
}

export default {
  order: 50,
  Header: () => (
    <Menu label="Export" icon={Download}>
      <Items />
    </Menu>
  ),
  Overlay: () =>
    choosingFigure.value && <FiguresDialog onClose={() => (choosingFigure.value = false)} />,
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
