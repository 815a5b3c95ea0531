/** An estimate for Inter, in pixels. Measuring in the page would cost a layout for each label. */
export function textWidth(text: string, fontSize: number): number {
  const ems = (character: string) => {
    if (/[ .,:·ijlftr()]/.test(character)) return 0.32;
    if (/[mwMW✕⚠…]/.test(character) || character > "\u2e80") return 0.95;
    return /[A-Z]/.test(character) ? 0.69 : 0.61;
  };
  return fontSize * [...text].reduce((sum, character) => sum + ems(character), 0);
}

/** The text, cut to an ellipsis where it is wider than `room`. */
export function shortened(text: string, room: number, fontSize: number): string {
  if (textWidth(text, fontSize) <= room) return text;
  let left = room - textWidth("…", fontSize);
  const kept = [...text].filter((character) => {
    left -= textWidth(character, fontSize);
    return left >= 0;
  });
  return `${kept.join("").trimEnd()}…`;
}

/** The words of a text, in lines no wider than `room`. */
export function wrapped(text: string, room: number, fontSize: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = lines.length ? `${lines.at(-1)} ${word}` : "";
    if (longer && textWidth(longer, fontSize) <= room) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, room, fontSize));
  }
  return lines;
}
