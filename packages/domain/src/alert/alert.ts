import type { Aggregate, Happened } from "../aggregate.ts";
import { type AlertLife, factsOf } from "./life.ts";
import { changed, isLate, opened, resolved } from "./transitions.ts";

/** The recent alerts of one source and external id, oldest first. */
export type AlertState = readonly AlertLife[];

/** So many of a stream's last alerts stay in its state, whatever has become of them. */
const KEPT = 20;

/** The alert that an event is about, given the state at any time from that event on. */
export function alertOf(state: AlertState, event: Pick<Happened, "header">): AlertLife | undefined {
  const { alert_id } = factsOf(event);
  return alert_id === undefined ? alertAt(state, event.header.revision) : state.findLast(({ id }) => id === alert_id);
}

export function alertAt(state: AlertState, revision: number): AlertLife | undefined {
  return state.findLast(({ opened_in }) => opened_in <= revision);
}

/**
 * Less the old alerts to which routing owes nothing more. It works in order, one job at a time: once an alert that opened
 * after another was routed is itself routed, the job of that other one is over, and so is every job before it.
 */
function withoutSettled(state: AlertState): AlertState {
  if (state.length < KEPT) return state;
  const isRouted = ({ unrouted }: AlertLife): boolean => unrouted === null;
  const newest = state.findLast(isRouted)?.opened_in ?? 0;
  const settledBefore = state.findLast((alert) => isRouted(alert) && alert.changed_in < newest)?.opened_in ?? 0;
  const firstOwed = state.findIndex((alert) => !isRouted(alert) || alert.changed_in >= settledBefore);
  return state.slice(Math.min(firstOwed, state.length - KEPT + 1));
}

function evolve(state: AlertState, event: Happened): AlertState {
  const {
    revision,
    attributes: { type },
  } = event.header;
  const alert = alertOf(state, event);
  if (type === "im.alert.trigger" && (alert?.status ?? "resolved") === "resolved")
    return state.slice(-KEPT).some((one) => isLate(one, event)) ? state : [...withoutSettled(state), opened(event)];
  // A resolve for an alert that we never saw is recorded as one, and opens nothing.
  if (!alert)
    return type === "im.alert.resolve" && state.length === 0
      ? [resolved({ ...opened(event), unrouted: null, started_at: null }, event)]
      : state;
  const after = changed(alert, event);
  return after === alert ? state : state.with(state.lastIndexOf(alert), { ...after, changed_in: revision });
}

export const ALERT: Aggregate<AlertState> = { initial: [], evolve, dependsOn: () => true };
