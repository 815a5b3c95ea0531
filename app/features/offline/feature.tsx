import { effect } from "@preact/signals";
import { boot } from "../../solver/boot";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { toast } from "../../ui/toasts";

async function keepForOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const version = document.querySelector<HTMLMetaElement>("meta[name=oneshot-version]")?.content;
  const introduce = () => serviceWorker.controller?.postMessage(version);
  serviceWorker.addEventListener("controllerchange", introduce);
  serviceWorker.onmessage = () => {
    const action = { label: "Reload", run: () => location.reload() };
    if (mode.value === "full") toast("A new version of Oneshot is ready.", { action });
  };
  introduce();
  const known = await serviceWorker.getRegistration();
  const registration = await serviceWorker.register("service-worker.js");
  // Registering for the first time has just fetched the newest version.
  if (known) await registration.update();
}

function start(): void {
  // An embed is a guest on someone else's page, and stores nothing.
  if (mode.peek() === "embed") return;
  // Only after Python has started, so that the two do not download the same files at once.
  const stop = effect(() => {
    if (boot.value.phase !== "ready") return;
    queueMicrotask(() => stop());
    // Plain http, a private window or no network: the page works all the same.
    keepForOffline().catch(() => {});
  });
}

export default { order: 99, start } satisfies Feature;
