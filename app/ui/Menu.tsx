import { ChevronDown, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button";
import { placeBy } from "./popover";

interface MenuProps {
  label: string;
  icon: LucideIcon;
  iconOnly?: boolean;
  /** `MenuItem`s and `MenuHeading`s. They are rendered only while the menu is open. */
  children: ComponentChildren;
}

/** A button of the header. On a phone only its word shows. */
export function HeaderButton({ label, ...rest }: Parameters<typeof Button>[0] & { label: string }) {
  return (
    <Button kind="quiet" class="header-button" aria-label={label} title={label} {...rest}>
      <span>{label}</span>
    </Button>
  );
}

export function Menu({ label, icon, iconOnly, children }: MenuProps) {
  const [open, setOpen] = useState(false);
  const home = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const items = () => [...(list.current?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
  const close = () => {
    home.current?.querySelector("button")?.focus();
    setOpen(false);
  };

  useLayoutEffect(() => {
    if (!open || !list.current || !home.current) return;
    list.current.showPopover();
    placeBy(list.current, home.current, "start");
    items()[0]?.focus();
    const closeOutside = ({ target }: Event) =>
      home.current?.contains(target as Node) || setOpen(false);
    document.addEventListener("pointerdown", closeOutside, true);
    return () => document.removeEventListener("pointerdown", closeOutside, true);
  }, [open]);

  const onKeyDown = (event: KeyboardEvent) => {
    const all = items();
    const here = all.indexOf(document.activeElement as HTMLElement);
    const next = { ArrowDown: here + 1, ArrowUp: here - 1, Home: 0, End: -1 }[event.key];
    event.stopPropagation();
    if (event.key === "Escape" || event.key === "Tab") close();
    if (next === undefined) return;
    event.preventDefault();
    all.at(next % all.length)?.focus();
  };

  return (
    <div ref={home}>
      <HeaderButton
        label={label}
        icon={icon}
        data-icon-only={iconOnly}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && (
        <div
          ref={list}
          class="menu"
          role="menu"
          aria-label={label}
          popover="manual"
          onKeyDown={onKeyDown}
          onClick={({ target }) => (target as Element).closest("button") && close()}
        >
          {children}
        </div>
      )}
    </div>
  );
}

interface ItemProps {
  children: ComponentChildren;
  /** A second, quieter line. */
  detail?: string;
  disabled?: boolean;
  onClick(): void;
}

export function MenuItem({ children, detail, ...rest }: ItemProps) {
  return (
    <button type="button" role="menuitem" {...rest}>
      <span>{children}</span>
      {detail && <small>{detail}</small>}
    </button>
  );
}

export function MenuHeading({ children }: { children: ComponentChildren }) {
  return (
    <div class="menu-heading" role="presentation">
      {children}
    </div>
  );
}

/** Items that few people need, folded under one. */
export function MenuFold({ label, children }: { label: string; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const toggle = (event: Event) => {
    // Any other press closes the menu.
    event.stopPropagation();
    setOpen(!open);
  };
  return (
    <>
      <button type="button" role="menuitem" class="menu-fold" aria-expanded={open} onClick={toggle}>
        {label}
        <ChevronDown size={16} aria-hidden />
      </button>
      {open && (
        <div class="menu-folded" role="presentation">
          {children}
        </div>
      )}
    </>
  );
}
