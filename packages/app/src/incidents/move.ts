import {
  type Decided,
  INCIDENT,
  type Incident,
  MEMBER,
  type Move,
  reach,
  referenceTo,
  resolveReferences,
  transition,
  unacknowledge,
} from "@incident-ledger/domain";
import { isIncidentId } from "@incident-ledger/events";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { commandIncident, currentIncident } from "./command.ts";
import { streamOf } from "./get.ts";
import { type IncidentView, statusField, versionField } from "./schemas.ts";

export const moveInput = z.object({ note: z.string().max(10_000).nullish() });
export const transitionInput = moveInput.extend({
  to_status: statusField,
  version: versionField,
  assignee_id: referenceTo(MEMBER).nullish(),
});

const ACTIONS = {
  acknowledge: (incident, move) => reach(incident, "acknowledged", move),
  resolve: (incident, move) => reach(incident, "resolved", move),
  cancel: (incident, move) => reach(incident, "cancelled", move),
  unacknowledge,
} satisfies Record<string, (incident: Incident, move: Move) => Decided[]>;
export type IncidentAction = keyof typeof ACTIONS;

/** Whoever is paged may answer, even a viewer. Their keys may do only what their scopes say. */
export async function wasPaged(app: App, caller: Caller, id: string): Promise<boolean> {
  if (caller.principal.type !== "user" || !isIncidentId(id)) return false;
  return (await app.states.load(INCIDENT, streamOf(caller, id))).state.outline.access.paged.includes(
    caller.principal.id,
  );
}

export async function authoriseUnlessPaged(app: App, caller: Caller, id: string): Promise<void> {
  if (!caller.scopes.has("incidents.respond") && !(await wasPaged(app, caller, id)))
    authorise(caller, "incidents.respond");
}

export async function actOnIncident(
  app: App,
  caller: Caller,
  id: string,
  action: IncidentAction,
  { note }: z.output<typeof moveInput>,
): Promise<IncidentView> {
  if (action === "acknowledge") await authoriseUnlessPaged(app, caller, id);
  else authorise(caller, "incidents.respond");
  await commandIncident(app, caller, id, (incident) => ACTIONS[action](incident, { by: caller.userId, note }));
  return currentIncident(app, caller, id);
}

export async function transitionIncident(
  app: App,
  caller: Caller,
  id: string,
  input: z.output<typeof transitionInput>,
): Promise<IncidentView> {
  authorise(caller, "incidents.respond");
  const settings = await app.states.settings(caller.orgId);
  await commandIncident(app, caller, id, (incident) =>
    transition(incident, input.to_status, {
      by: caller.userId,
      ...resolveReferences(settings, input, undefined, caller.userId),
    }),
  );
  return currentIncident(app, caller, id);
}
