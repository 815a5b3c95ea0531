/** Any figure can leave the panel and take the stage, at full size. */
import { signal } from "@preact/signals";
import { Maximize2, Minimize2 } from "lucide-preact";
import { type ComponentChildren, createContext, createPortal } from "preact";
import { useContext } from "preact/hooks";
import { stagedFigure } from "../state/panel";
import { Button, IconButton } from "./Button";

/** The room for a drawing, in its own pixels: the stage magnifies, so that type grows too. */
export interface Room {
  width: number;
  height: number;
}

/** The shell says where the stage is. */
export const stageRoom = signal<(Room & { element: HTMLElement }) | null>(null);

const RoomContext = createContext<Room | null>(null);

/** The room that a drawing may fill on the stage, or null in the panel. */
export const useStageRoom = (): Room | null => useContext(RoomContext);

export function leaveStage(): void {
  stagedFigure.value = "";
}

export function StageButton({ name }: { name: string }) {
  return useStageRoom() ? (
    <IconButton icon={Minimize2} label="Back to the network" onClick={leaveStage} />
  ) : (
    <IconButton
      icon={Maximize2}
      label={`${name}: show large`}
      onClick={() => (stagedFigure.value = name)}
    />
  );
}

/** Its children, in place or on the stage. */
export function OnStage({ name, children }: { name: string; children: ComponentChildren }) {
  const room = stagedFigure.value === name && stageRoom.value;
  if (!room) return <>{children}</>;
  return (
    <div class="note row spread">
      <span>“{name}” is on the stage.</span>
      <Button onClick={leaveStage}>Put it back</Button>
      {createPortal(<RoomContext value={room}>{children}</RoomContext>, room.element)}
    </div>
  );
}
