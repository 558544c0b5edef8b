import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { IconButton } from "./button.tsx";
import { Notice } from "./states.tsx";
import { toast } from "./toast.tsx";

/** Text to take elsewhere: an address, a command, a payload. */
export function Copyable({ label, value }: { label: string; value: string }): ReactNode {
  const text = useRef<HTMLPreElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      // Over plain HTTP there is no clipboard API.
      if (text.current) getSelection()?.selectAllChildren(text.current);
      if (!document.execCommand("copy")) return toast("Copy the selected text yourself", "danger");
    }
    toast("Copied");
  }
  return (
    <div className="copyable">
      <pre ref={text}>{value}</pre>
      <IconButton icon={Copy} label={`Copy ${label}`} onClick={copy} />
    </div>
  );
}

/** Text from outside, such as a payload, in a box that scrolls. */
export function Verbatim({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <div className="verbatim">
      <Copyable label={label} value={text} />
    </div>
  );
}

/** A secret that the server gives only once. */
export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <div className="stack tight">
      <Notice tone="warning">Copy this {label} now. It will not be shown again.</Notice>
      <Copyable label={label} value={value} />
    </div>
  );
}
