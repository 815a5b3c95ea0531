import { signal } from "@preact/signals";
import { Globe } from "lucide-preact";
import type { Feature } from "../../state/feature";
import { Segmented } from "../../ui/controls";
import { Dialog } from "../../ui/Dialog";
import { HeaderButton } from "../../ui/Menu";
import { Generators } from "./Generators";
import { Maps } from "./Maps";
import "./gallery.css";

const browsing = signal(false);
const shelf = signal<"maps" | "generators">("maps");
const close = () => {
  browsing.value = false;
};

function Gallery() {
  return (
    <Dialog title="Gallery" wide onClose={close}>
      <Segmented<typeof shelf.value>
        label="Kind of network"
        value={shelf.value}
        choices={[
          { value: "maps", label: "Real networks" },
          { value: "generators", label: "Generators" },
        ]}
        onChange={(chosen) => (shelf.value = chosen)}
      />
      <div class="gallery">
        {shelf.value === "maps" ? <Maps onDone={close} /> : <Generators onDone={close} />}
      </div>
    </Dialog>
  );
}

export default {
  order: 15,
  Header: () => (
    <HeaderButton label="Gallery" icon={Globe} onClick={() => (browsing.value = true)} />
  ),
  Overlay: () => browsing.value && <Gallery />,
} satisfies Feature;
