import { Shapes } from "lucide-preact";
import { titleOf } from "../../model/document";
import { examples } from "../../state/examples";
import type { Feature } from "../../state/feature";
import { openDocument } from "../../state/store";
import { Card } from "../../ui/Card";

function Shelf({ onDone }: { onDone(): void }) {
  return (
    <div class="card-shelf">
      <ul class="cards" aria-label="Examples" style={{ "--card-width": "min(210px, 42vw)" }}>
        {[...examples].map(([name, network]) => (
          <Card
            key={name}
            title={titleOf(network)}
            picture={network}
            onOpen={() => {
              onDone();
              openDocument(network);
            }}
          >
            <span class="muted small">{network.graph?.description}</span>
          </Card>
        ))}
      </ul>
      <p class="muted small">Most are after the paper, with fidelities of our choosing.</p>
    </div>
  );
}

export default {
  order: 10,
  openers: [{ label: "Examples", icon: Shapes, Shelf }],
} satisfies Feature;
