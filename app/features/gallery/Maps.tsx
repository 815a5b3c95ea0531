/** The Topology Zoo maps, from the files that scripts/gallery.py writes. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Button } from "../../ui/Button";
import { Card } from "../../ui/Card";
import { Select } from "../../ui/controls";
import { Note } from "../../ui/notes";
import { openContent } from "../open/opening";

interface Entry {
  name: string;
  nodes: number;
  edges: number;
  cycles: number;
  places: string[];
  /** An SVG path in a box of 96 by 56. */
  sketch: string;
}

const ORDERS = {
  "By name": () => 0,
  "Smallest first": (a: Entry, b: Entry) => a.nodes - b.nodes,
  "Largest first": (a: Entry, b: Entry) => b.nodes - a.nodes,
  "Most cycles first": (a: Entry, b: Entry) => b.cycles - a.cycles,
};
type Order = keyof typeof ORDERS;

const index = signal<{ credit: string; maps: Entry[] }>();
const failure = signal<Error>();
const query = signal("");
const order = signal<Order>("By name");

async function download(name: string): Promise<Response> {
  const response = await fetch(`gallery/${encodeURIComponent(name)}.json`).catch(() => null);
  if (response?.ok) return response;
  const cause = response ? `the site answered ${response.status}` : "there is no connection";
  throw new Error(`It could not be downloaded: ${cause}.`);
}

async function loadIndex(): Promise<void> {
  failure.value = undefined;
  try {
    index.value ??= await (await download("index")).json();
  } catch (error) {
    failure.value = error as Error;
  }
}

/** Without case or accents, so that Zürich finds Zurich. */
const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The maps that have the text in their name, and then those that have it in a place's. */
function matching(maps: Entry[], text: string): (Entry & { place?: string })[] {
  const has = (name: string) => plain(name).includes(plain(text.trim()));
  const byPlace = maps
    .filter(({ name }) => !has(name))
    .map((entry) => ({ ...entry, place: entry.places.find(has) }));
  return [...maps.filter(({ name }) => has(name)), ...byPlace.filter(({ place }) => place)];
}

export function Maps({ onDone }: { onDone(): void }) {
  useEffect(() => void loadIndex(), []);
  if (failure.value) {
    return (
      <Note error>
        The list of maps is not available. {failure.value.message}{" "}
        <Button onClick={loadIndex}>Try again</Button>
      </Note>
    );
  }
  const found = matching(index.value?.maps ?? [], query.value).sort(ORDERS[order.value]);
  const open = (name: string) => {
    onDone();
    openContent(
      name,
      download(name).then((response) => response.blob()),
    );
  };
  return (
    <div class="card-shelf">
      <div class="row">
        <input
          type="search"
          aria-label="Search the maps"
          placeholder="Name or city"
          autofocus
          value={query.value}
          onInput={(event) => (query.value = event.currentTarget.value)}
        />
        <Select
          label="Order of the maps"
          value={order.value}
          choices={(Object.keys(ORDERS) as Order[]).map((value) => ({ value, label: value }))}
          onChange={(chosen) => (order.value = chosen)}
        />
      </div>
      <ul class="cards" aria-label="Maps">
        {found.map(({ name, nodes, edges, place, sketch }) => (
          <Card key={name} title={name} picture={sketch} onOpen={() => open(name)}>
            <span class="muted small">
              {nodes} nodes, {edges} links
            </span>
            {place && <span class="small">{place}</span>}
          </Card>
        ))}
      </ul>
      {index.value && (
        <p class="muted small">
          <span role="status">
            {found.length} of {index.value.maps.length} maps.
          </span>{" "}
          {index.value.credit}. These are classical networks: you choose the fidelities.
        </p>
      )}
    </div>
  );
}
