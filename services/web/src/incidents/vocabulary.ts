import type { Incident, TimelineEntry } from "@incident-ledger/client";
import { type Option, optionsOf } from "../ui/index.ts";

export const OPEN_STATUSES: readonly Incident["status"][] = ["triggered", "acknowledged", "mitigated"];
const PHASES: readonly Incident["phase"][] = ["triage", "investigating", "identified", "monitoring", "resolved"];

export function isOpen({ status }: Incident): boolean {
  return OPEN_STATUSES.includes(status);
}

/** Takes no more edits or notes. */
export function isFinal({ status }: Incident): boolean {
  return status === "closed" || status === "cancelled";
}

/** A phase only moves forward. */
export function phasesAfter({ phase }: Incident): Option[] {
  return optionsOf(PHASES.slice(PHASES.indexOf(phase) + 1));
}

export function pathOf({ id }: Pick<Incident, "id">): string {
  return `/incidents/${encodeURIComponent(id)}`;
}

/** Ids are the same in any letter case. */
export function isAbout(entry: TimelineEntry, id: string): boolean {
  return entry.incident_id?.toUpperCase() === id.toUpperCase();
}

/** A producer may send anything as an event's data. */
export function fieldsOf({ data }: TimelineEntry): Record<string, unknown> {
  return typeof data === "object" && data !== null ? (data as Record<string, unknown>) : {};
}
