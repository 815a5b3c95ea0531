/** The parts of Python's library, and of the core, that are downloaded when a job imports them. */
import { type Python, RUNTIME_FOLDERS } from "./boot";
import type { JobError } from "./job";

const LONGEST_DOWNLOAD_MS = 120_000;

/** Hand an archive to Python, or say why not. */
export async function supply(python: Python, archive: string): Promise<JobError | undefined> {
  const folder = archive === "files" ? RUNTIME_FOLDERS.core : RUNTIME_FOLDERS.library;
  try {
    const signal = AbortSignal.timeout(LONGEST_DOWNLOAD_MS);
    const response = await fetch(`${folder}/${archive}.bin`, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    await python.add(archive, new Uint8Array(await response.arrayBuffer()));
  } catch {
    const fault = `This needs a part of Oneshot (${archive}.bin) that could not be downloaded.`;
    const message = `${fault} Check the connection and try again, or reload the page.`;
    return { kind: "DownloadError", message };
  }
}
