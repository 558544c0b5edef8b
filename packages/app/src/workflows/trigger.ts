import {
  asAllReadIt,
  asAllSeeIt,
  INCIDENT,
  isSeenByAll,
  matches,
  mayTouch,
  Subscription,
  settingsOf,
  WORKFLOW,
  type Workflow,
} from "@incident-ledger/domain";
import { incidentKey, Refusal } from "@incident-ledger/events";
import { type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import { NO_RIGHTS } from "@incident-ledger/policy";
import { callerIn } from "../accounts/authenticate.ts";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { permit } from "../core/permit.ts";
import type { History } from "../hooks/history.ts";
import { contextOf } from "./context.ts";
import { type NewRun, newRun } from "./run-rows.ts";

const subscriptions = new WeakMap<Workflow, Subscription>();

function subscriptionOf(workflow: Workflow): Subscription {
  const subscription = subscriptions.get(workflow) ?? new Subscription(workflow.events);
  subscriptions.set(workflow, subscription);
  return subscription;
}

/** Even a run that fails tells that the match held, and so what the event says. While OPA is down, the event waits. */
async function isAllowedToMatch(app: App, author: Caller, incidentId: string): Promise<boolean> {
  if (app.config.opaUrl === undefined) return true;
  try {
    await permit(app, author, {
      action: "timeline.read",
      scope: "incidents.read",
      incidents: [incidentKey(incidentId)],
    });
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.code === "forbidden") return false;
    throw new Refusal("unavailable", error.message);
  }
}

/** The runs that an event of an incident starts, by the workflows as they were when it came. */
export async function runsStartedBy(app: App, history: History, record: LedgerRecord): Promise<NewRun[]> {
  const { attributes, data, received_at } = record.header;
  const orgId = orgOf(record.stream);
  const listening = [...settingsOf(await history.settingsAt(orgId, record.position), WORKFLOW).values()].filter(
    (workflow) => workflow.enabled && workflow.events.length > 0 && subscriptionOf(workflow).mayWant(attributes.type),
  );
  if (listening.length === 0) return [];

  const { state: now } = await app.states.load(INCIDENT, record.stream);
  const [opened = record] = data?.encrypted ? await app.vault.open([record]) : [];
  const then = await history.incidentAround(record, opened, now.erasures);
  const [before, after] = [asAllSeeIt(then.before), asAllSeeIt(then.after)];
  if (!after || !isSeenByAll(attributes, now.outline.access, { before, after })) return [];
  const event = asAllReadIt({ attributes, payload: opened.payload });
  const settings = await app.states.settings(orgId);

  const runs: NewRun[] = [];
  for (const workflow of listening) {
    // Without an author the run fails, which tells people that the workflow has stopped working.
    const author = callerIn(settings, orgId, workflow.author_id, app.clock.now());
    const rights = author ?? NO_RIGHTS;
    if (![then.after, now].every(({ outline }) => mayTouch(workflow, rights, outline.access))) continue;
    const name = subscriptionOf(workflow).nameFor(attributes.type, { before, after });
    if (name === undefined) continue;
    const readable = rights.scopes.has("timeline.reader") ? event : { ...event, payload: null };
    if (!matches(workflow, contextOf(app, after, name, readable), new Date(received_at))) continue;
    if (workflow.match && author && !(await isAllowedToMatch(app, author, after.id))) continue;
    runs.push(newRun(workflow, record, { incident_id: after.id, event_name: name, manual: false }));
  }
  return runs;
}
