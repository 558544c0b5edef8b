import type { Happened } from "../aggregate.ts";
import { type AlertLife, factsOf } from "./life.ts";

/** A sender may repeat an old start time for what is truly firing again. After this long, that must page. */
const LATE_FOR_MS = 15 * 60_000;

function isBefore(time: string | null | undefined, other: string | null | undefined): boolean {
  return Date.parse(time ?? "") < Date.parse(other ?? "");
}

export function opened(event: Happened): AlertLife {
  const { attributes, received_at, revision } = event.header;
  const { source_id = null, urgency = "high", started_at = null } = factsOf(event);
  const never = {
    acknowledged_at: null,
    resolved_at: null,
    ended_at: null,
    cleared_at: null,
    acknowledged_in: null,
    resolved_in: null,
  };
  const triggers = {
    last_trigger: attributes.id,
    unrouted: attributes.id,
    created_at: received_at,
    last_seen_at: received_at,
    started_at,
  };
  return {
    id: attributes.id,
    source_id,
    status: "triggered",
    urgency,
    count: 1,
    incident_id: null,
    parent_id: null,
    opened_in: revision,
    changed_in: revision,
    ...triggers,
    ...never,
  };
}

/** The sender itself resolved the alert a moment ago, and its own times show this trigger to be of that one. */
export function isLate(alert: AlertLife, event: Happened): boolean {
  const { started_at } = factsOf(event);
  if (alert.cleared_at === null || started_at === undefined) return false;
  const isRecent = Date.parse(event.header.received_at) - Date.parse(alert.cleared_at) < LATE_FOR_MS;
  return (
    isRecent &&
    (isBefore(started_at, alert.ended_at) || (alert.started_at !== null && !isBefore(alert.started_at, started_at)))
  );
}

function repeated(alert: AlertLife, event: Happened): AlertLife {
  const { attributes, received_at } = event.header;
  const { started_at = null } = factsOf(event);
  return {
    ...alert,
    count: alert.count + 1,
    last_seen_at: received_at,
    last_trigger: attributes.id,
    started_at: isBefore(alert.started_at, started_at) ? started_at : (alert.started_at ?? started_at),
    // What a rule ignored at night may be wanted by day, and many senders never resolve.
    unrouted: alert.unrouted ?? (alert.status === "suppressed" ? attributes.id : null),
  };
}

export function resolved(alert: AlertLife, event: Happened): AlertLife {
  const { received_at, revision } = event.header;
  const { alert_id, started_at, ended_at = null } = factsOf(event);
  const bySender = alert_id === undefined;
  // The end of an earlier episode, arriving late, must not end this one.
  if (bySender && started_at !== alert.started_at && isBefore(ended_at, alert.started_at)) return alert;
  const ends = bySender
    ? {
        cleared_at: received_at,
        ended_at: isBefore(ended_at, alert.ended_at) ? alert.ended_at : (ended_at ?? alert.ended_at),
      }
    : {};
  return alert.status === "resolved"
    ? { ...alert, ...ends }
    : { ...alert, ...ends, status: "resolved", resolved_at: received_at, resolved_in: revision };
}

function routed(before: AlertLife, event: Happened): AlertLife {
  const { maintenance: _, ...alert } = before;
  const {
    incident_id = null,
    parent_id = null,
    suppressed,
    urgency = alert.urgency,
    trigger_id,
    maintenance,
  } = factsOf(event);
  if (alert.unrouted !== trigger_id) return before;
  if (maintenance) return { ...alert, maintenance, status: alert.status === "resolved" ? alert.status : "suppressed" };
  const open = suppressed ? "suppressed" : alert.status === "suppressed" ? "triggered" : alert.status;
  return {
    ...alert,
    incident_id,
    parent_id,
    urgency,
    unrouted: null,
    status: alert.status === "resolved" ? alert.status : open,
  };
}

/** The alert after an event of its own: the same object where that changes nothing. */
export function changed(alert: AlertLife, event: Happened): AlertLife {
  const { attributes, received_at, revision } = event.header;
  switch (attributes.type) {
    case "im.alert.trigger":
      return repeated(alert, event);
    case "im.alert.acknowledge":
      return alert.status === "triggered"
        ? { ...alert, status: "acknowledged", acknowledged_at: received_at, acknowledged_in: revision }
        : alert;
    case "im.alert.unacknowledge":
      return alert.status === "acknowledged" ? { ...alert, status: "triggered" } : alert;
    case "im.alert.resolve":
      return resolved(alert, event);
    case "im.alert.route":
      return routed(alert, event);
    default:
      return alert;
  }
}
