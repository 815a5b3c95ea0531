import { setting } from "../../state/settings";
import { frame } from "../../state/stage";
import "./pseudo-code.css";

export const showCode = setting("code", false);

/** [the `line` of the steps that are on it, indent, text] */
const LINES: [string, number, string][] = [
  ["first", 0, "solution ← the best path"],
  ["candidate", 0, "for each next best path, up to k_max:"],
  ["", 1, "for each of its detours, until none merges:"],
  ["spent", 2, "if it needs a spent edge: skip it"],
  ["outside", 2, "if it is outside the region: skip it"],
  ["gain", 2, "if the whole route would gain:"],
  ["merge", 3, "swap both sides down, distill them"],
  ["finish", 0, "swap the solution into one pair"],
];

export function PseudoCode() {
  if (!showCode.value) return null;
  return (
    <ol class="pseudo-code" aria-label="FOLD's pseudo-code">
      {LINES.map(([name, indent, text]) => (
        <li
          key={text}
          style={{ "--indent": indent }}
          aria-current={name === frame.value?.step.line || undefined}
        >
          {text}
        </li>
      ))}
    </ol>
  );
}
