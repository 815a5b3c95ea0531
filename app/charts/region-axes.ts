/** The stretch of fidelities that the region's plot shows. */
import { signal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { MIN_FIDELITY } from "../model/core";
import { result } from "../state/result";
import { drawing } from "../state/store";
import { padded } from "./Plot";
import type { Place } from "./RegionProbe";

type Domain = [number, number];

function domainAround(places: Place[], whole: boolean): Domain {
  const values = places.flatMap(({ f1, f2 }) => [f1, f2]);
  const [low, high] = whole || !values.length ? [0.5, 1] : padded(values, 0.25, 0.25);
  const lowest = values.reduce((a, b) => Math.min(a, b), Math.max(0.5, low));
  return [
    Math.max(MIN_FIDELITY, Math.floor(lowest * 20) / 20),
    Math.min(1, Math.ceil(high * 20) / 20),
  ];
}

/** Whether a slider is held. */
const slider = signal(false);

function useSliderWatch(): void {
  useEffect(() => {
    const listeners = new AbortController();
    const note = ({ type, target }: Event) => {
      slider.value = type === "pointerdown" && (target as Element).matches("[type=range]");
    };
    for (const type of ["pointerdown", "pointerup", "pointercancel"]) {
      window.addEventListener(type, note, { capture: true, signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);
}

/**
 * The axes are chosen once for each network. If they followed the dots, a dot that a slider moves
 * would seem to stand still. They widen only for a dot that has left them, once the slider rests.
 */
export function useSteadyDomain(places: Place[], whole: boolean, zoomings: number): Domain {
  useSliderWatch();
  const chosenFor = useMemo(() => ({}), [drawing.value, zoomings]);
  const held = useRef<{ chosenFor: object; domain: Domain }>(null);
  const chosen = held.current?.chosenFor === chosenFor;
  // Dots that belong to the network before must not choose for this one.
  const undecided = !chosen && (!places.length || slider.value || result.value.stale);
  if (whole || undecided) return domainAround(whole ? places : [], true);
  const [low = 1, high = 0] = (chosen && held.current?.domain) || [];
  const within = ({ f1, f2 }: Place) => Math.min(f1, f2) >= low && Math.max(f1, f2) <= high;
  if (!slider.value && !places.every(within)) {
    const [from, to] = domainAround(places, false);
    held.current = { chosenFor, domain: [Math.min(low, from), Math.max(high, to)] };
  }
  return held.current?.domain ?? [0.5, 1];
}
