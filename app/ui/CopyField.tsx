import { Check, Copy } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "./Button";

/** Text to take away. Where the clipboard is refused it is left selected, ready for Ctrl+C. */
export function CopyField({ label, text }: { label: string; text: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async () => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      if (document.execCommand("copy")) setCopied(text);
    }
  };
  return (
    <div class="copy-field">
      <input
        ref={field}
        readOnly
        aria-label={label}
        value={text}
        onFocus={() => field.current?.select()}
      />
      <Button
        icon={copied === text ? Check : Copy}
        aria-label={`Copy: ${label}`}
        disabled={!text}
        onClick={copy}
      >
        {copied === text ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
