/** Fidelities as people type and read them. */

import { MIN_FIDELITY, TIE } from "./core";

/** How near a learner's fidelity must come to a goal to have reached it. */
export const NEAR_ENOUGH = 1e-9;

/** Reads 0.9, 0,9 and 90%. Throws an Error that says what is wrong. */
export function parseDecimal(text: string): number {
  const match = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*(%?)$/i.exec(text.trim());
  if (!match?.[1]) throw new Error(`“${text.trim()}” is not a number. Try 0.9, 0,9 or 90%.`);
  const value = Number(match[1].replace(",", "."));
  return match[2] ? Number((value / 100).toPrecision(15)) : value;
}

export function parseFidelity(text: string): number {
  const value = parseDecimal(text);
  if (value >= MIN_FIDELITY && value <= 1) return value;
  const hint = value >= 25 && value <= 100 ? ` For a percentage, write ${value}%.` : "";
  throw new Error(`A fidelity lies between ${MIN_FIDELITY} and 1; ${value} does not.${hint}`);
}

/** An edge's label: 0.90, 0.745. Only a perfect pair reads as 1. */
export function shortFidelity(fidelity: number): string {
  if (fidelity < 1 && fidelity > 0.9994) return String(Math.floor(fidelity * 1e5) / 1e5);
  return fidelity.toFixed(3).replace(/0$/, "");
}

export function percent(probability: number): string {
  if (probability > 0 && probability < 0.01)
    return `${Number((probability * 100).toPrecision(2))}%`;
  return probability > 0.99 && probability < 1 ? ">99%" : `${Math.round(probability * 100)}%`;
}

/** A difference of fidelities, with its sign, and never rounded away. */
export function signed(difference: number): string {
  const size = Math.abs(difference);
  if (size < TIE) return "0";
  const digits = size < 0.0005 ? size.toPrecision(1) : size.toFixed(3);
  return (difference < 0 ? "−" : "+") + digits;
}
