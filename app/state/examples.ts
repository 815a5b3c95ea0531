/** The native documents in static/examples, by file name. */
import type { NetworkDocument } from "../model/document";
import { openDocument } from "./store";

export const OPENING_EXAMPLE = "house";
const FIRST_IN_MENU = [
  OPENING_EXAMPLE,
  "direct-and-two-hops",
  "fan",
  "reducible-yet-not-reduced-best",
];

const files = import.meta.glob<NetworkDocument>("../../static/examples/*.json", {
  eager: true,
  import: "default",
});
const place = (name: string) => [...FIRST_IN_MENU, name].indexOf(name);

export const examples = new Map(
  Object.entries(files)
    .map(([path, network]) => [path.replace(/^.*\/|\.json$/g, ""), network] as const)
    .sort(([a], [b]) => place(a) - place(b)),
);

export function example(name: string): NetworkDocument {
  const network = examples.get(name);
  if (!network) throw new Error(`There is no example called ${name}.`);
  return network;
}

export const openExample = (name: string): void => openDocument(example(name));
