import { ALERT, ALERT_SOURCE, INCIDENT, settingsOf } from "@incident-ledger/domain";
import { dataClassOf, isClearedFor, visibilityOf } from "@incident-ledger/policy";
import { z } from "zod";
import { findReport } from "../alerts/reports.ts";
import { type AlertView, viewOfAlert } from "../alerts/view.ts";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { streamOf } from "./get.ts";
import type { IncidentView } from "./schemas.ts";

export const monitorSchema = z.object({
  check_id: z.uuid().nullable().describe("The alert source whose alert opened the incident."),
  monitor_name: z.string().nullable().describe("That source's name."),
  type: z.string().nullable().describe("That source's kind."),
  error_message: z.string().nullable().describe("The incident's description."),
  affected_regions: z.array(z.string()).describe("That alert's region label, if it has one."),
  failure_count: z.int().describe("How often that alert fired."),
  notification_sent: z.boolean().describe("Whether anyone was paged."),
});
type Monitor = z.output<typeof monitorSchema>;

async function readAlert(
  app: App,
  caller: Caller,
  { id, stream }: { id: string; stream: string },
): Promise<AlertView | undefined> {
  const life = (await app.states.load(ALERT, `${caller.orgId}/${stream}`)).state.find((one) => one.id === id);
  const found = life && (await findReport(app, caller.orgId, id));
  if (!life || !found || !isClearedFor(caller.scopes, visibilityOf(found.header.attributes))) return undefined;
  return viewOfAlert(caller, life, found.report && { ...found.report }, dataClassOf(found.header.attributes));
}

/** What an uptime monitor would tell of an incident that the caller has just been shown. It waits for no read model. */
export async function monitorOf(app: App, caller: Caller, { id, description }: IncidentView): Promise<Monitor> {
  const { alerts, outline } = (await app.states.load(INCIDENT, streamOf(caller, id))).state;
  const alert = alerts.first ? await readAlert(app, caller, alerts.first) : undefined;
  const source = settingsOf(await app.states.settings(caller.orgId), ALERT_SOURCE).get(alert?.source_id ?? "");
  return {
    check_id: alert?.source_id ?? null,
    monitor_name: source?.name ?? null,
    type: source?.kind ?? null,
    error_message: description,
    affected_regions: alert?.labels.region ? [alert.labels.region] : [],
    failure_count: alert?.count ?? 0,
    notification_sent: outline.access.paged.length > 0,
  };
}
