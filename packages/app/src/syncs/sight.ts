import {
  INCIDENT,
  type Incident,
  type IncidentState,
  incidentFor,
  rightsOfIntegration,
  SERVICE,
  type Settings,
  settingsOf,
} from "@incident-ledger/domain";
import { streamPages } from "@incident-ledger/ledger";
import { maySeeIncident, type Rights } from "@incident-ledger/policy";
import type { Subject } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { withUrl } from "../incidents/get.ts";
import { linkIdOf } from "./jobs.ts";
import { findIntegration, type Line } from "./line.ts";
import { personOf } from "./people.ts";

/** An incident as an integration may see it at this moment. */
export interface Sight {
  settings: Settings;
  rights: Rights;
  state: IncidentState;
  incident: Incident & { url: string };
  subject: Subject;
}

/** The integration may not see the incident, or is switched off. */
export class OutOfSight extends Error {}

/** A folded state holds no classified text. */
async function withClassifiedText(app: App, stream: string): Promise<IncidentState> {
  let state = INCIDENT.initial;
  for await (const records of streamPages(app.ledger, stream, 0))
    for (const opened of await app.vault.open(records)) state = INCIDENT.evolve(state, opened);
  return state;
}

/** The gate in both directions. It is passed anew before each thing that is sent or taken in. */
export async function look({ app, orgId, integration: { id } }: Line, stream: string): Promise<Sight> {
  const integration = await findIntegration(app, orgId, id);
  if (!integration?.enabled) throw new OutOfSight();
  const settings = await app.states.settings(orgId);
  const rights = rightsOfIntegration(settings, integration, app.clock.now());
  const folded = (await app.states.load(INCIDENT, stream)).state;
  const state = folded.outline.classified ? await withClassifiedText(app, stream) : folded;
  const seen = maySeeIncident(rights, state.outline.access) && incidentFor(state, rights);
  if (!seen) throw new OutOfSight();
  const incident = withUrl(app, seen);
  const { url, title, description, status, severity, urgency, service_id, assignee_id } = incident;
  const subject = {
    marker: linkIdOf(id, stream),
    id: incident.id,
    url,
    title,
    description,
    status,
    severity,
    urgency,
    service: settingsOf(settings, SERVICE).get(service_id ?? "")?.name ?? service_id,
    assignee: personOf(settings, assignee_id),
  };
  return { settings, rights, state, incident, subject };
}
