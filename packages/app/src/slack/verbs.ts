import {
  classOfComments,
  INCIDENT,
  type IncidentState,
  type Integration,
  MEMBER,
  reach,
  settingsOf,
} from "@incident-ledger/domain";
import { validate } from "@incident-ledger/events";
import { authorise, type IncidentAccess, maySeeIncident, type Rights } from "@incident-ledger/policy";
import { type Ask, slackBlocks } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { commandIncident, currentIncident } from "../incidents/command.ts";
import { declareIncident, declareInput } from "../incidents/declare.ts";
import { streamOf } from "../incidents/get.ts";
import { listIncidents } from "../incidents/list.ts";
import { commentInput, commentOnIncident } from "../incidents/notes.ts";
import type { IncidentView } from "../incidents/schemas.ts";
import { listOnCallNow } from "../oncall/shifts.ts";
import { noSuchIncident } from "../timeline/open-view.ts";

const { headline, inert, inertLine } = slackBlocks;
const LISTED = 20;

export interface Asker {
  caller: Caller;
  integration: Integration;
  /** The integration's. */
  clearance: Rights;
  /** The same for a request that Slack sends again. */
  key: string;
}

async function stateOf(app: App, { caller }: Asker, id: string): Promise<IncidentState> {
  return (await app.states.load(INCIDENT, streamOf(caller, id))).state;
}

async function accessTo(app: App, asker: Asker, id: string): Promise<IncidentAccess> {
  return (await stateOf(app, asker, id)).outline.access;
}

async function requireCleared(app: App, asker: Asker, id: string): Promise<void> {
  if (!maySeeIncident(asker.clearance, await accessTo(app, asker, id))) throw noSuchIncident(id);
}

function lineOf(incident: IncidentView): string {
  const known = incident.severity === "SEV-UNKNOWN" ? "" : `, ${incident.severity}`;
  return `${headline(incident, 200)} (${incident.status}${known})`;
}

/** Whoever is paged may acknowledge, even a viewer, and even what the integration may not be told of. */
async function move(app: App, asker: Asker, id: string, to: "acknowledged" | "resolved"): Promise<string[]> {
  const { caller, clearance, key } = asker;
  const access = await accessTo(app, asker, id);
  if (to !== "acknowledged" || !access.paged.includes(caller.holderId)) {
    authorise(caller, "incidents.respond");
    await requireCleared(app, asker, id);
  }
  const by = { by: caller.userId };
  await commandIncident(app, caller, id, (incident) => reach(incident, to, by), eventIdFor(key));
  if (!maySeeIncident(clearance, access)) return [`${inertLine(id, 100)} is acknowledged or over.`];
  return [lineOf(await currentIncident(app, caller, id))];
}

async function listOpen(app: App, asker: Asker): Promise<string[]> {
  const lines: string[] = [];
  let cursor: string | undefined;
  do {
    const status = ["triggered" as const, "acknowledged" as const, "mitigated" as const];
    const page = await listIncidents(app, asker.caller, { status, severity: undefined, limit: 100, cursor });
    for (const incident of page.incidents)
      if (maySeeIncident(asker.clearance, await accessTo(app, asker, incident.id))) lines.push(lineOf(incident));
    cursor = page.next_cursor ?? undefined;
  } while (cursor && lines.length <= LISTED);
  if (lines.length > LISTED) return [...lines.slice(0, LISTED), `These are the newest ${LISTED}.`];
  return lines.length > 0 ? lines : ["No incident is open."];
}

async function listOnCall(app: App, { caller }: Asker): Promise<string[]> {
  const members = settingsOf(await app.states.settings(caller.orgId), MEMBER);
  const { schedules, next_cursor } = await listOnCallNow(app, caller, { limit: LISTED });
  const lines = schedules.map(({ name, on_call }) => {
    const names = new Set(on_call.flatMap(({ user_id }) => members.get(user_id)?.name ?? []));
    return `*${inertLine(name, 100)}*: ${inertLine([...names].join(", ") || "nobody", 200)}`;
  });
  if (next_cursor) lines.push(`These are the first ${LISTED} schedules.`);
  return lines.length > 0 ? lines : ["There is no schedule."];
}

/** Does what a linked user asks. Gives the reply's paragraphs, in Slack's markup. */
export async function carryOut(app: App, asker: Asker, ask: Ask): Promise<string[]> {
  const { caller, key } = asker;
  switch (ask.verb) {
    case "acknowledge":
      return move(app, asker, ask.incident_id, "acknowledged");
    case "resolve":
      return move(app, asker, ask.incident_id, "resolved");
    case "show": {
      authorise(caller, "incidents.read");
      await requireCleared(app, asker, ask.incident_id);
      const incident = await currentIncident(app, caller, ask.incident_id);
      return [lineOf(incident), ...(incident.description?.trim() ? [inert(incident.description, 3000)] : [])];
    }
    case "note": {
      await requireCleared(app, asker, ask.incident_id);
      const data_class = classOfComments(asker.integration, await stateOf(app, asker, ask.incident_id));
      const note = validate(commentInput, { content: ask.text, data_class }, "The note");
      await commentOnIncident(app, caller, ask.incident_id, note, key);
      return [`The note is on the timeline of ${inertLine(ask.incident_id, 100)}.`];
    }
    case "declare": {
      const [title = "", ...more] = ask.text.split("\n");
      const fields = { title, description: more.join("\n").trim() || undefined };
      const input = validate(declareInput, fields, "The incident");
      const { value } = await declareIncident(app, caller, input, { idempotencyKey: key });
      await requireCleared(app, asker, value.id);
      return [`Declared ${lineOf(value)}`];
    }
    case "list":
      return listOpen(app, asker);
    case "oncall":
      return listOnCall(app, asker);
    default:
      return [`Your Slack account is linked to ${inertLine(caller.actor, 300)}.`];
  }
}
