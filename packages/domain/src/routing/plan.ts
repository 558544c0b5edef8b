import type { JsonObject } from "@incident-ledger/events";
import type { AlertContent } from "@incident-ledger/sources";
import type { AlertLife } from "../alert/life.ts";
import { type Settings, settingsOf } from "../settings/settings.ts";
import { ALERT_SOURCE } from "./alert-source.ts";
import { type Decision, decideRoute, noDecision } from "./decide.ts";
import { findReceiver, nameOfReceiver, type Receiver } from "./receivers.ts";
import { ROUTER, type Router } from "./router.ts";

/** The data of an event that a source sent. */
export interface Reported extends AlertContent {
  source_id: string | null;
  /** For an alert that was posted as a CloudEvent: that event's source. */
  source?: string;
  payload: unknown;
  headers: Record<string, string>;
  /** From an address that skips routing. */
  notify?: Receiver;
  note?: string;
  changes?: JsonObject;
}

/** Alerts that share a key share an open incident. Only a window's key ends by itself. */
export interface JoinKey {
  reason: "duplicate" | "group" | "window";
  text: string;
  until: number | null;
}

export interface Plan extends Omit<Decision, "defaults" | "window" | "delayMs"> {
  /** Until when it is held, to see whether it heals. */
  heldUntil: number;
  /** It resolved while it was held. */
  healed: boolean;
  keys: JoinKey[];
  /** Whose alert it is, for maintenance: the services that it goes to, or else its payload's, or else its source's. */
  service_ids: string[];
}

function keysOf(
  { source_id, source, dedup_keys = [], duplicate_key, group_key }: Reported,
  { window }: Decision,
  at: number,
): JoinKey[] {
  const own = source_id ?? source;
  return [
    ...dedup_keys.map((key): JoinKey => ({ reason: "duplicate", text: `dedup ${key}`, until: null })),
    ...(duplicate_key
      ? [{ reason: "duplicate" as const, text: `duplicate ${own} ${duplicate_key}`, until: null }]
      : []),
    ...(group_key ? [{ reason: "group" as const, text: `group ${own} ${group_key}`, until: null }] : []),
    ...(window ? [{ reason: "window" as const, text: `window ${window.by}`, until: at + window.ms }] : []),
  ];
}

export interface Detour {
  /** Stands in for the saved router of the same id. */
  draft?: Router;
  /** The router that the alert goes to first, whatever its source says. With null it goes to none. */
  entry?: Router | null;
}

/** Where an alert goes. The first that names anyone decides: its address, a rule, its payload, a router's default, its source's service. */
export function planFor(
  settings: Settings,
  alert: Pick<AlertLife, "id" | "resolved_at">,
  report: Reported,
  at: Date,
  { draft, entry }: Detour = {},
): Plan {
  const { payload, headers, notify, ...content } = report;
  const source = settingsOf(settings, ALERT_SOURCE).get(report.source_id ?? "");
  const direct = notify && nameOfReceiver(settings, notify) !== undefined ? [notify] : [];
  const router = entry === undefined ? settingsOf(settings, ROUTER).get(source?.router_id ?? "") : entry;
  const subject = {
    alert: { id: alert.id, status: "triggered", thirdparty_id: report.external_id, ...content },
    log: { data: payload, headers },
  };
  const decision = router && direct.length === 0 ? decideRoute(settings, router, subject, at, draft) : noDecision();

  const find = (type: Receiver["type"], names: readonly (string | null | undefined)[] = []): Receiver[] =>
    names.flatMap((name) => (name && findReceiver(settings, name, [type])) || []);
  const fromPayload = [...find("service", report.service_ids), ...find("team", report.team_ids)];
  const { defaults, window: _, delayMs, ...rest } = decision;
  const ofSource = find("service", [source?.service_id]);
  const receivers = [direct, decision.receivers, fromPayload, defaults, ofSource].find((some) => some.length > 0) ?? [];
  const service_ids =
    [receivers, fromPayload, ofSource]
      .map((some) => some.filter(({ type }) => type === "service").map(({ id }) => id))
      .find((some) => some.length > 0) ?? [];
  const heldUntil = at.getTime() + delayMs;
  const healed = delayMs > 0 && Date.parse(alert.resolved_at ?? "") < heldUntil;
  return { ...rest, receivers, service_ids, heldUntil, healed, keys: keysOf(report, decision, heldUntil) };
}
