import type { Urgency } from "@incident-ledger/events";
import type { Happened } from "../aggregate.ts";

export const ALERT_STATUSES = ["triggered", "acknowledged", "resolved", "suppressed"] as const;
export type AlertStatus = (typeof ALERT_STATUSES)[number];

/** The derived fields of an alert's events. The fold reads nothing else, so it needs no key and parses no payload. */
export interface AlertFacts {
  source_id?: string | null;
  urgency?: Urgency;
  started_at?: string;
  ended_at?: string;
  /** Set on our own events. Without it, an event is the sender's, and is about the latest alert. */
  alert_id?: string;
  incident_id?: string | null;
  parent_id?: string | null;
  suppressed?: boolean;
  /** The trigger that was routed. */
  trigger_id?: string;
  /** The trigger is not routed after all, but waits for the end of maintenance. */
  maintenance?: UnderMaintenance;
}

export interface UnderMaintenance {
  service_ids: string[];
  /** The revision of the trigger that waits. */
  trigger: number;
}

/** One time that something fired, less its text. */
export interface AlertLife {
  /** The id of the event that opened it. */
  id: string;
  source_id: string | null;
  status: AlertStatus;
  urgency: Urgency;
  count: number;
  incident_id: string | null;
  parent_id: string | null;
  created_at: string;
  last_seen_at: string;
  acknowledged_at: string | null;
  resolved_at: string | null;
  /** By the sender's clock. */
  started_at: string | null;
  ended_at: string | null;
  /** When we last heard from the sender that it is over. */
  cleared_at: string | null;
  /** The id of the last trigger, and of the one that has yet to be routed. */
  last_trigger: string;
  unrouted: string | null;
  /** Set while maintenance suppresses it. Its trigger then stays unrouted. */
  maintenance?: UnderMaintenance;
  /** The revisions of the events that opened, acknowledged and resolved it. */
  opened_in: number;
  acknowledged_in: number | null;
  resolved_in: number | null;
  /** The revision of the last event that changed it. */
  changed_in: number;
}

export function factsOf({ header }: Pick<Happened, "header">): AlertFacts {
  return header.derived ?? {};
}
