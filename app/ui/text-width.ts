/** An estimate for Inter, in pixels. Measuring in the page would cost a layout for each label. */
export function textWidth(text: string, fontSize: number): number {
  const ems = (character: string) => {
    if (/[ .,:·ijlftr()]/.test(character)) return 0.32;
    if (/[mwMW✕⚠…]/.test(character) || character > "\u2e80") return 0.95;
    return /[A-Z]/.test(character) ? 0.69 : 0.61;
  };
  return fontSize * [...text].reduce((sum, character) => sum + ems(character), 0);
}
