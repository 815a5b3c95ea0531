import { Globe, Grid3x3 } from "lucide-preact";
import type { Feature } from "../../state/feature";
import { Generators } from "./Generators";
import { Maps } from "./Maps";
import "./gallery.css";

export default {
  order: 37,
  openers: [
    { label: "Real networks", icon: Globe, Shelf: Maps },
    { label: "Generators", icon: Grid3x3, Shelf: Generators },
  ],
} satisfies Feature;
