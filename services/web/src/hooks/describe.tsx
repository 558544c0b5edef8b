import type { Hook } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { EnabledBadge, inWords, StatusBadge } from "../ui/index.ts";

const HANDLER_NAMES: Record<string, string> = { teams: "Microsoft Teams", ntfy: "ntfy", log: "Server log" };

export function handlerName(handler: string): string {
  return HANDLER_NAMES[handler] ?? inWords(handler);
}

export function destinationOf({ config }: Hook): string {
  return [config.url, config.to, config.address].flat().filter(Boolean).join(", ");
}

export function eventsInWords({ events }: Hook): string {
  return events.length === 0 || String(events) === "*" ? "All events" : events.join(", ");
}

export function HookState({ hook }: { hook: Hook }): ReactNode {
  const hasGivenUp = !hook.enabled && hook.disabled_reason;
  return hasGivenUp ? <StatusBadge status="disabled" tone="danger" /> : <EnabledBadge enabled={hook.enabled} />;
}
