import { CircleAlert, CircleCheck, X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { IconButton } from "./button.tsx";

interface Toast {
  message: string;
  tone: "success" | "danger";
}

const SHOWN_MS = { success: 4000, danger: 12_000 };
let toasts: Toast[] = [];
let onChange: (() => void) | undefined;

function dismiss(gone: Toast): void {
  toasts = toasts.filter((other) => other !== gone);
  onChange?.();
}

export function toast(message: string, tone: Toast["tone"] = "success"): void {
  const added = { message, tone };
  // Only failures pile up: a heap of old successes would cover the page.
  toasts = [...toasts.filter((other) => other.tone === "danger" && other.message !== message).slice(-2), added];
  onChange?.();
  setTimeout(() => dismiss(added), SHOWN_MS[tone]);
}

function subscribe(listener: () => void): () => void {
  onChange = listener;
  return () => {
    onChange = undefined;
  };
}

export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => toasts);
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // What entered the top layer last lies on top, so enter it again over an open dialog.
    if (shown.length > 0 && document.querySelector("dialog[open]")) region.current?.togglePopover(false);
    region.current?.togglePopover(true);
  }, [shown]);
  return (
    <div ref={region} popover="manual" className="toasts" aria-live="polite">
      {shown.map((one) => (
        <div key={one.message} className={`toast tone-${one.tone}`}>
          {one.tone === "danger" ? <CircleAlert /> : <CircleCheck />}
          <span className="grow">{one.message}</span>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(one)} />
        </div>
      ))}
    </div>
  );
}
