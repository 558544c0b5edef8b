import { enqueue, type Job, type NewJob, type Outcome, type Queue } from "@incident-ledger/database";
import {
  advance,
  dueAt,
  INCIDENT,
  type IncidentState,
  MEMBER,
  policyUnder,
  type Settings,
  type Situation,
  settingsOf,
  summaryOf,
  toIncident,
  usersOf,
} from "@incident-ledger/domain";
import { selectAcknowledged } from "@incident-ledger/incidents";
import { orgOf } from "@incident-ledger/ledger";
import type { App } from "../core/app.ts";
import { systemAuthor } from "../core/caller.ts";
import { execute } from "../core/execute.ts";
import { asLasting } from "../core/followers.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { addressed } from "../incidents/command.ts";
import { ownersIn } from "../oncall/covers.ts";
import { dropFromSchedules } from "../oncall/departure.ts";

export const TIMERS = "timers";

/** A timer says only where to look. What is due is worked out from the ledger when it fires. */
export type Timer =
  | { kind: "escalation"; stream: string }
  | { kind: "policy"; orgId: string }
  | { kind: "departure"; orgId: string; userId: string };

/** Each organisation is a lane, so one's storm does not hold up another's timers. */
export function escalationTimer(stream: string, cause: string, dueAt?: Date): NewJob {
  return {
    key: eventIdFor("timer", stream, cause),
    lane: orgOf(stream),
    dueAt,
    payload: { kind: "escalation", stream } satisfies Timer,
  };
}

/** Paging goes by every fact, hidden ones too. Undefined for an incident that is gone. */
export function situationOf(state: IncidentState, settings: Settings): Situation | undefined {
  const incident = state.outline.access.deleted ? undefined : toIncident(state.outline, summaryOf(state));
  return (
    incident && { incident, escalation: state.escalation, policy: policyUnder(settings, incident, state.alerts.plan) }
  );
}

/** Does what is due for one incident, and gives when the next thing is. */
async function advanceEscalation(app: App, stream: string): Promise<Date | undefined> {
  const orgId = orgOf(stream);
  let next: Date | undefined;
  const { records } = await execute(app, systemAuthor(orgId, "escalation"), {
    aggregate: INCIDENT,
    stream,
    async decide(state) {
      const settings = await app.states.settings(orgId);
      const situation = situationOf(state, settings);
      next = situation && dueAt(situation);
      if (!situation || !next || next > app.clock.now()) return [];
      const owners = await ownersIn(app, orgId, settings, situation.policy);
      const people = {
        usersOf: (targets: Parameters<typeof usersOf>[1]) => usersOf(settings, targets, owners),
        nameOf: (id: string) => settingsOf(settings, MEMBER).get(id)?.name ?? "a former member",
      };
      return addressed(app, state, situation.incident.id, advance(situation, people, app.clock.now()));
    },
  });
  if (records.length === 0) return next;
  await app.states.refresh();
  const situation = situationOf((await app.states.load(INCIDENT, stream)).state, await app.states.settings(orgId));
  return situation && dueAt(situation);
}

/** An acknowledged incident has no timer, or one for the old `ack_timeout`, so each gets a new look. */
async function reviewAcknowledged(app: App, orgId: string, cause: string): Promise<void> {
  await app.projections.incidents.caughtUp();
  const timers = (await selectAcknowledged(app.database, orgId)).map((stream) => escalationTimer(stream, cause));
  await app.database.transaction().execute((transaction) => enqueue(transaction, TIMERS, timers));
}

async function fire(app: App, { key, payload }: Job<Timer>): Promise<Outcome<NewJob>> {
  if (payload.kind === "policy") {
    await reviewAcknowledged(app, payload.orgId, key);
    return {};
  }
  if (payload.kind === "departure") {
    await dropFromSchedules(app, systemAuthor(payload.orgId, "escalation"), payload.userId);
    return {};
  }
  const next = await advanceEscalation(app, payload.stream);
  if (!next) return {};
  // What is due at once has no time to tell it from the last such thing, so this very timer fires again.
  const timer = escalationTimer(payload.stream, next.toISOString(), next);
  return timer.key === key || next <= app.clock.now() ? { retryAt: next } : { result: timer };
}

export function timerQueue(app: App): Queue<Timer, NewJob> {
  return {
    name: TIMERS,
    perLane: 64,
    async handle(job) {
      if (job.dueAt.getTime() > 0)
        app.metrics.timerLateness.observe((app.clock.now().getTime() - job.dueAt.getTime()) / 1000);
      return fire(app, job).catch(asLasting);
    },
    record: (transaction, finished) =>
      enqueue(
        transaction,
        TIMERS,
        finished.flatMap(({ result }) => result ?? []),
      ),
  };
}
