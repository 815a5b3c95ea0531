/** Small things that this browser remembers. Where storage is blocked they are simply forgotten. */

type Name = "theme" | "welcomed" | "solved" | "finished-lessons" | "panel-width";

export function recall(name: Name): string | null {
  try {
    return localStorage.getItem(`oneshot.${name}`);
  } catch {
    return null;
  }
}

export function remember(name: Name, value: string): void {
  try {
    localStorage.setItem(`oneshot.${name}`, value);
  } catch {
    // Autosave has told the user already.
  }
}
