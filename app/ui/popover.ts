/** Put an open popover under what it belongs to, or above where there is no room, inside the window. */
export function placeBy(popover: HTMLElement, anchor: Element, align: "start" | "centre"): void {
  const box = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = popover;
  const left = align === "start" ? box.left : box.left + (box.width - width) / 2;
  const fitsBelow = box.bottom + height + 14 < innerHeight || box.top < height + 14;
  popover.style.left = `${Math.max(8, Math.min(innerWidth - width - 8, left))}px`;
  popover.style.top = `${fitsBelow ? box.bottom + 6 : box.top - height - 6}px`;
}
