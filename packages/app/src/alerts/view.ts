import { ALERT_STATUSES, type AlertLife, receiverSchema } from "@incident-ledger/domain";
import { type DataClass, dataOf, isJsonObject, type JsonObject, jsonPayload, URGENCIES } from "@incident-ledger/events";
import { isClearedFor, type Rights, redact } from "@incident-ledger/policy";
import { z } from "zod";

const time = z.string().nullable();

export const alertSchema = z.object({
  id: z.uuid(),
  source_id: z.uuid().nullable(),
  source: z.string().nullable().describe("Of an alert that was posted as a CloudEvent: that event's source."),
  external_id: z.string(),
  thirdparty_id: z.string().describe("The external id, as routers and templates from other tools call it."),
  title: z.string(),
  description: z.string().nullable(),
  status: z.enum(ALERT_STATUSES),
  urgency: z.enum(URGENCIES),
  tags: z.array(z.string()),
  labels: z.record(z.string(), z.string()),
  fields: z.record(z.string(), z.string()),
  meta: z.record(z.string(), z.unknown()),
  additional_data: z.array(z.unknown()),
  external_url: z.string().nullable(),
  count: z.int(),
  incident_id: z.string().nullable(),
  parent_id: z.uuid().nullable(),
  created_at: z.string(),
  last_seen_at: z.string(),
  acknowledged_at: time,
  resolved_at: time,
  "im.redaction_applied": z.literal(true).optional(),
  erased: z.literal(true).optional(),
});
export type AlertView = z.output<typeof alertSchema>;

const routingSchema = z.object({
  outcome: z.enum(["opened", "joined", "ignored", "healed", "maintenance"]),
  joined_by: z.enum(["duplicate", "group", "window"]).nullable(),
  receivers: z.array(receiverSchema.extend({ name: z.string().optional() })).describe("None means the default policy."),
  steps: z.array(
    z.object({
      router_id: z.uuid(),
      router_name: z.string(),
      matched_rule: z.int().nullable(),
      actions: z.array(z.string()),
    }),
  ),
});
export type Routing = z.output<typeof routingSchema>;

export const alertDetailSchema = alertSchema.extend({
  payload: z.unknown(),
  routing: routingSchema.nullable().describe("Null while it is held by a delay, and for one that came resolved."),
});
export type AlertDetail = z.output<typeof alertDetailSchema>;

function redacted(fields: JsonObject, imdataclass: DataClass | undefined): JsonObject {
  const attributes = { specversion: "1.0", id: "", source: "", type: "", imdataclass };
  return dataOf(redact({ attributes, payload: jsonPayload(fields) }).payload) as JsonObject;
}

/** The gate for alerts on their way out. `fields` are what its sender said, with later changes; undefined once erased. */
export function viewOfAlert(
  { scopes }: Pick<Rights, "scopes">,
  life: AlertLife,
  fields: JsonObject | undefined,
  dataClass: DataClass | undefined,
): AlertView & { payload: unknown } {
  const isCleared = isClearedFor(scopes, dataClass);
  const shown = fields && !isCleared ? redacted(fields, dataClass) : (fields ?? {});
  // Where a whole value has become "[REDACTED]", a list or a map is empty.
  const text = (value: unknown): string | null => (typeof value === "string" ? value : null);
  const list = <Item>(value: unknown): Item[] => (Array.isArray(value) ? value : []);
  const map = <Value>(value: unknown): Record<string, Value> =>
    isJsonObject(value) ? (value as Record<string, Value>) : {};
  return {
    id: life.id,
    source_id: life.source_id,
    source: text(shown.source),
    external_id: text(shown.external_id) ?? "",
    thirdparty_id: text(shown.external_id) ?? "",
    title: text(shown.title) ?? "Erased alert",
    description: text(shown.description),
    status: life.status,
    urgency: life.urgency,
    tags: list(shown.tags),
    labels: map(shown.labels),
    fields: map(shown.fields),
    meta: map(shown.meta),
    additional_data: list(shown.additional_data),
    external_url: text(shown.external_url),
    count: life.count,
    incident_id: life.incident_id,
    parent_id: life.parent_id,
    created_at: life.created_at,
    last_seen_at: life.last_seen_at,
    acknowledged_at: life.acknowledged_at,
    resolved_at: life.resolved_at,
    payload: shown.payload,
    "im.redaction_applied": !isCleared || undefined,
    erased: !fields || undefined,
  };
}
