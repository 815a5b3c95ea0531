/**
 * Share links: `#v=1&data=…`, with `&embed=1` for an iframe. `data` is the JSON of `Shared`,
 * compressed with zlib, in base64url. zlib's checksum is what catches a mangled link.
 */
import { drawable, type NetworkDocument } from "../../model/document";
import type { SettingValues } from "../../state/settings";

export interface Shared {
  network: NetworkDocument;
  settings: SettingValues;
}

const VERSION = 1;
const MOST_UNPACKED_BYTES = 20_000_000;

export async function packLink(shared: Shared, embed = false): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MOST_UNPACKED_BYTES) throw new Error("This network is too large for a link.");
  const packed = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(`#v=${VERSION}&data=${data}${embed ? "&embed=1" : ""}`, location.href).href;
}

class TooLarge extends Error {}

async function inflate(data: string): Promise<string> {
  const text = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const capped = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_UNPACKED_BYTES) throw new TooLarge();
      output.enqueue(chunk);
    },
  });
  const unpacked = new Blob([Uint8Array.from(text, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(capped);
  try {
    return await new Response(unpacked).text();
  } catch (error) {
    throw size > MOST_UNPACKED_BYTES ? new TooLarge() : error;
  }
}

/** Throws an Error whose message completes "This link cannot be opened: …". */
export async function unpackLink(fragment: URLSearchParams): Promise<Shared> {
  if (Number(fragment.get("v")) > VERSION) throw new Error("it comes from a newer Oneshot");
  let content: Partial<Shared> | null;
  try {
    content = JSON.parse(await inflate(fragment.get("data") ?? ""));
  } catch (error) {
    if (error instanceof TooLarge) throw new Error("it unpacks to more than 20 MB");
    throw new Error("it is damaged or cut short, so ask for it again");
  }
  return { network: drawable(content?.network), settings: { ...content?.settings } };
}
