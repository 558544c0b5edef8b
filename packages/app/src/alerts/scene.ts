import {
  ALERT,
  type AlertLife,
  type AlertStatus,
  factsOf,
  INCIDENT,
  type IncidentState,
} from "@incident-ledger/domain";
import type { DataClass, JsonObject } from "@incident-ledger/events";
import { incidentStream, isAlertStream, isIncidentStream, type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import { dataClassOf, visibilityOf } from "@incident-ledger/policy";
import type { App } from "../core/app.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { findLife } from "./history.ts";
import { findReport } from "./reports.ts";

/** An alert, as a hook is to be told of it. */
export interface AlertScene {
  life: AlertLife;
  fields: JsonObject | undefined;
  dataClass: DataClass | undefined;
  /** For an event of the alert's own: whether it did what its type says. */
  effective?: boolean;
}

/** The present state of the incident that guards a record: its own, or its alert's. */
export async function guardOf(
  app: App,
  stream: string,
  revision: number,
  alertId?: string,
): Promise<IncidentState | undefined> {
  if (isIncidentStream(stream)) return (await app.states.load(INCIDENT, stream)).state;
  if (!isAlertStream(stream)) return undefined;
  const incidentId = (await findLife(app, stream, revision, alertId))?.incident_id;
  return incidentId ? (await app.states.load(INCIDENT, incidentStream(orgOf(stream), incidentId))).state : undefined;
}

/** Of a record that is not at hand. By the time an alert is routed its stream may have gone on to the next, so the record is read. */
export async function guardAt(app: App, stream: string, revision: number): Promise<IncidentState | undefined> {
  const isAmbiguous = isAlertStream(stream) && (await app.states.load(ALERT, stream)).state.length > 1;
  const [record] = isAmbiguous ? (await app.ledger.readStream(stream, revision - 1)).records : [];
  return guardOf(app, stream, revision, record && factsOf(record).alert_id);
}

function statusAt({ status, acknowledged_in, resolved_in }: AlertLife, revision: number): AlertStatus {
  if (resolved_in !== null && resolved_in <= revision) return "resolved";
  if (acknowledged_in !== null && acknowledged_in <= revision && status !== "triggered") return "acknowledged";
  return status === "suppressed" ? status : "triggered";
}

function isEffective(life: AlertLife, record: LedgerRecord): boolean {
  const { type } = record.header.attributes;
  if (type === "im.alert.route") return Boolean(factsOf(record).incident_id);
  const revisions: Record<string, number | null> = {
    "im.alert.trigger": life.opened_in,
    "im.alert.acknowledge": life.acknowledged_in,
    "im.alert.resolve": life.resolved_in,
  };
  return revisions[type] === record.revision;
}

async function withText(
  app: App,
  orgId: string,
  life: AlertLife,
  routed: boolean,
): Promise<AlertScene & { isOpenToAll: boolean }> {
  const found = await findReport(app, orgId, life.id);
  const route = routed ? await findReport(app, orgId, eventIdFor("route", life.id)) : undefined;
  const dataClass = found && dataClassOf(found.header.attributes);
  const isOpenToAll = !dataClass && found !== undefined && visibilityOf(found.header.attributes) === "public";
  return { life, fields: found?.report && { ...found.report, ...route?.report?.changes }, dataClass, isOpenToAll };
}

/** The alert that a record is of, as of that record; or for an incident's record, the alert that opened it, unless that is guarded. */
export async function alertSceneOf(
  app: App,
  record: LedgerRecord,
  incident: IncidentState | undefined,
): Promise<AlertScene | undefined> {
  const orgId = orgOf(record.stream);
  const life =
    isAlertStream(record.stream) && (await findLife(app, record.stream, record.revision, factsOf(record).alert_id));
  if (life) {
    const then = { ...life, status: statusAt(life, record.revision) };
    return {
      ...(await withText(app, orgId, then, life.opened_in !== record.revision)),
      effective: isEffective(life, record),
    };
  }
  const first = isIncidentStream(record.stream) ? incident?.alerts.first : undefined;
  const opener = first && (await findLife(app, `${orgId}/${first.stream}`, 0, first.id));
  const scene = opener && (await withText(app, orgId, opener, true));
  return scene?.isOpenToAll ? scene : undefined;
}
