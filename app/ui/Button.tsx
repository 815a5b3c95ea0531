import type { LucideIcon } from "lucide-preact";
import type { ComponentProps } from "preact";

type Props = Omit<ComponentProps<"button">, "icon" | "class"> & {
  kind?: "primary" | "plain" | "quiet";
  icon?: LucideIcon;
  class?: string;
};

export function Button({ kind = "plain", icon: Icon, class: more = "", children, ...rest }: Props) {
  return (
    <button type="button" class={`button ${kind} ${more}`} {...rest}>
      {Icon && <Icon size={17} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, class: more = "", ...rest }: Props & { label: string }) {
  return <Button kind="quiet" class={`icon ${more}`} aria-label={label} title={label} {...rest} />;
}
