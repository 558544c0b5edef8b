import { randomUUID } from "node:crypto";
import { DEFAULT_FIELDS, type Incident } from "@incident-ledger/domain";
import { jsonPayload, OWN_SOURCE } from "@incident-ledger/events";
import type { Occasion } from "@incident-ledger/hooks";
import type { AlertView } from "../alerts/view.ts";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { withUrl } from "../incidents/get.ts";
import { withAlertUrl } from "./occasion.ts";
import type { OpenHook } from "./open-hook.ts";

/** With every field of a real one, so that a template is tried as it will be used. */
function sampleAlert({ id, title, description, urgency, created_at }: Incident): AlertView {
  return {
    id: "test",
    source_id: null,
    source: null,
    external_id: "test",
    thirdparty_id: "test",
    title,
    description,
    status: "triggered",
    urgency,
    tags: [],
    labels: {},
    fields: {},
    meta: {},
    additional_data: [],
    external_url: null,
    count: 1,
    incident_id: id,
    parent_id: null,
    created_at,
    last_seen_at: created_at,
    acknowledged_at: null,
    resolved_at: null,
  };
}

export function sampleFor(app: App, caller: Caller, { id, name, handler }: OpenHook): Occasion {
  const now = app.clock.now();
  const time = now.toISOString();
  const data = {
    title: "This is a test",
    description: `${caller.actor} is testing the hook ${name}.`,
    severity: "SEV-5" as const,
  };
  const never = {
    acknowledged_at: null,
    mitigated_at: null,
    resolved_at: null,
    closed_at: null,
    recovery_time_seconds: null,
  };
  const state = { status: "triggered", phase: "investigating", private: false, declared: true, version: 1 } as const;
  const incident: Incident = {
    id: "TEST",
    number: null,
    ...DEFAULT_FIELDS,
    ...data,
    ...state,
    ...never,
    started_at: time,
    created_at: time,
    updated_at: time,
  };
  const attributes = {
    specversion: "1.0",
    id: randomUUID(),
    source: OWN_SOURCE,
    type: "im.incident.declare",
    subject: "incident/TEST",
    time,
    imactor: caller.actor,
    imtest: true,
  };
  return {
    name: "incident.created",
    event: { attributes, payload: jsonPayload(data) },
    incident: { ...withUrl(app, incident), mapped_with: "test" },
    alert: withAlertUrl(app, { ...sampleAlert(incident), payload: {} }),
    linked: { d_user: null, d_team: null, d_service: null },
    hook: { id, name, handler },
    receivedAt: now,
  };
}
