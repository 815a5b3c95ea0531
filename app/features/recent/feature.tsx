import { History } from "lucide-preact";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { startAutosave } from "./autosave";
import { Recent } from "./Recent";

export default {
  // It starts before the features that follow links, so that those open over the restored drawing.
  order: 35,
  openers: [{ label: "Recent", icon: History, Shelf: Recent }],
  start() {
    if (mode.value !== "embed") startAutosave();
  },
} satisfies Feature;
