import { Shapes } from "lucide-preact";
import { emptyDocument, titleOf } from "../../model/document";
import { examples } from "../../state/examples";
import type { Feature } from "../../state/feature";
import { openDocument } from "../../state/store";
import { Menu, MenuHeading, MenuItem } from "../../ui/Menu";

function Header() {
  return (
    <Menu label="Examples" icon={Shapes}>
      <MenuItem detail="Draw your own" onClick={() => openDocument(emptyDocument)}>
        Empty canvas
      </MenuItem>
      <MenuHeading>After the paper, with fidelities of our choosing</MenuHeading>
      {[...examples].map(([name, network]) => (
        <MenuItem
          key={name}
          detail={network.graph?.description}
          onClick={() => openDocument(network)}
        >
          {titleOf(network)}
        </MenuItem>
      ))}
    </Menu>
  );
}

export default { order: 10, Header } satisfies Feature;
