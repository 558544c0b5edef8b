import { edit, MEMBER, referenceTo, resolveReferences, SERVICE, settingsOf } from "@incident-ledger/domain";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { commandIncident, currentIncident } from "./command.ts";
import { dataClassField, type IncidentView, incidentFields, serviceField, versionField } from "./schemas.ts";

export const editInput = incidentFields.partial().extend({
  service: serviceField,
  owner_id: referenceTo(MEMBER).nullable().optional(),
  version: versionField,
  data_class: dataClassField.describe("For new text. By default, that of the declaration."),
  // Passing over it like any unknown field would leave the caller believing that it had worked.
  status: z.never({ error: "cannot be patched; use /transition, /acknowledge or /resolve" }).optional(),
});

export async function editIncident(
  app: App,
  caller: Caller,
  id: string,
  input: z.output<typeof editInput>,
): Promise<IncidentView> {
  authorise(caller, "incidents.respond");
  const settings = await app.states.settings(caller.orgId);
  await commandIncident(app, caller, id, (incident, { outline }) => {
    const { service, ...wanted } = resolveReferences(settings, input, incident, caller.userId);
    if (wanted.service_id === undefined) wanted.service_id = service;
    const movesService = wanted.service_id !== undefined && wanted.service_id !== incident.service_id;
    if (movesService && wanted.team_id === undefined)
      wanted.team_id = settingsOf(settings, SERVICE).get(wanted.service_id ?? "")?.team_id ?? null;
    return edit(incident, { ...wanted, data_class: wanted.data_class ?? outline.access.declaration?.dataClass });
  });
  return currentIncident(app, caller, id);
}

/** Hides the incident from every list, timeline and export. The ledger keeps it. */
export async function deleteIncident(app: App, caller: Caller, id: string): Promise<void> {
  authorise(caller, "settings.manage");
  await commandIncident(app, caller, id, () => [{ type: "im.incident.delete", data: {} }]);
}
