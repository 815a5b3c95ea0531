import { ChevronLeft, ChevronRight } from "lucide-preact";
import { IconButton } from "../../ui/Button";
import { grouped } from "../../ui/words";

interface Props {
  /** What is paged through, such as "page". */
  noun: string;
  /** From 0. */
  at: number;
  count: number;
  /** `count` in words, where a number cannot hold it. */
  total?: string;
  onChange(at: number): void;
}

export const PAGE = 10;

/** Steps through `count` things, and round again from the last to the first. */
export function Pager({ noun, at, count, total = grouped(count), onChange }: Props) {
  if (count < 2) return null;
  return (
    <div class="pager">
      <IconButton
        icon={ChevronLeft}
        label={`Previous ${noun}`}
        onClick={() => onChange((at || count) - 1)}
      />
      <span aria-live="polite">
        {noun} {grouped(at + 1)} of {total}
      </span>
      <IconButton
        icon={ChevronRight}
        label={`Next ${noun}`}
        onClick={() => onChange((at + 1) % count)}
      />
    </div>
  );
}
