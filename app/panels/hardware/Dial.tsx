import { leastIndex } from "d3-array";
import { useId } from "preact/hooks";
import { duration } from "../../model/hardware-text";
import { endGesture } from "../../state/store";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/TextField";
import { change, DIALS, type DialName, forgets, readingOf, takesTime, turned } from "./dials";
import "./hardware.css";

const SUGGESTED = { gate_time: 0.001, coherence_time: 0.1 };

/** A slider, and a field for any exact value. */
export function Dial({ name, unlabelled }: { name: DialName; unlabelled?: boolean }) {
  const id = useId();
  const { label, format, parse, stops } = DIALS[name];
  const value = readingOf(name);
  const away = (stop: number | null) =>
    stop === value ? 0 : Math.abs((stop ?? Infinity) - (value === null ? -Infinity : (value ?? 0)));
  const text = value === undefined ? "" : format(value);
  return (
    <div class="dial">
      {!unlabelled && <label for={id}>{label}</label>}
      <input
        id={id}
        type="range"
        aria-label={label}
        aria-valuetext={text || "mixed"}
        min={0}
        max={stops.length - 1}
        value={leastIndex<number | null>(stops, away)}
        onInput={(event) => change(turned(name, stops[event.currentTarget.valueAsNumber]), name)}
        onChange={endGesture}
      />
      <TextField
        label={label}
        value={text}
        placeholder="mixed"
        onCommit={(typed) => change(turned(name, parse(typed)))}
      />
    </div>
  );
}

/** Decay needs both a memory that forgets and something to wait for. Says when `lacks` is missing. */
export function NothingDecays({ lacks }: { lacks: keyof typeof SUGGESTED }) {
  const noTime = lacks === "gate_time";
  if (noTime ? takesTime.value : forgets.value) return null;
  return (
    <p class="note nothing-decays" role="status">
      {noTime
        ? "Nothing takes time, so nothing decays. Give the edges a length, or the gates a time."
        : "The memories never forget, so waiting costs nothing."}
      <Button onClick={() => change({ [lacks]: SUGGESTED[lacks] })}>
        Try {duration(SUGGESTED[lacks])}
      </Button>
    </p>
  );
}
