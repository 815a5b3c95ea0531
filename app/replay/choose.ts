/** Starting a replay that Python has yet to make. */
import { effect, untracked } from "@preact/signals";
import { result } from "../state/result";
import { replay } from "../state/stage";
import { playing, togglePlay } from "./player";

let stopWaiting: (() => void) | undefined;

/** Make a choice, and play its replay as soon as that is on stage. */
export function chooseAndPlay(choose: () => void): void {
  stopWaiting?.();
  playing.value = false;
  choose();
  let waiting = true;
  stopWaiting = effect(() => {
    if (!waiting || !(replay.value || result.value.error)) return;
    waiting = false;
    untracked(togglePlay);
  });
}
