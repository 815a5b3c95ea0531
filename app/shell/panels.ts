import { type Panel, TABS } from "../state/panel";

export const panels = Object.values(
  import.meta.glob<Panel>("../panels/*/panel.tsx", { eager: true, import: "default" }),
).sort((a, b) => a.order - b.order);

export const topics = panels.filter(({ id }) => !TABS.includes(id));
