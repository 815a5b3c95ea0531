import {
  CircleHelp,
  FilePlus2,
  FolderOpen,
  GraduationCap,
  Redo2,
  Share2,
  Undo2,
} from "lucide-preact";
import { useState } from "preact/hooks";
import icon from "../../static/icon.svg";
import { emptyDocument, titleOf } from "../model/document";
import { canRedo, canUndo, doc, openDocument, redo, undo } from "../state/store";
import { IconButton } from "../ui/Button";
import { HeaderButton, Menu } from "../ui/Menu";
import { Slot } from "./features";
import { OpenDialog } from "./OpenDialog";

function Title() {
  return <span class="network-title">{titleOf(doc.value)}</span>;
}

function History() {
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redo} />
    </>
  );
}

export function Header() {
  const [opening, setOpening] = useState(false);
  return (
    <header>
      <h1>
        <img src={icon} alt="" width={26} height={26} />
        <span>Oneshot</span>
      </h1>
      <HeaderButton label="New" icon={FilePlus2} onClick={() => openDocument(emptyDocument)} />
      <HeaderButton label="Open" icon={FolderOpen} onClick={() => setOpening(true)} />
      {opening && <OpenDialog onClose={() => setOpening(false)} />}
      <Menu label="Learn" icon={GraduationCap}>
        <Slot part="LearnItems" />
      </Menu>
      <Menu label="Share" icon={Share2}>
        <Slot part="ShareItems" />
      </Menu>
      <Title />
      <History />
      <Menu label="Help" icon={CircleHelp} iconOnly>
        <Slot part="HelpItems" />
      </Menu>
    </header>
  );
}
