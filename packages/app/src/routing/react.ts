import { enqueue, type Job, type NewJob, type Outcome, type Queue } from "@incident-ledger/database";
import { factsOf, fieldsOf, INCIDENT, mayChangeState } from "@incident-ledger/domain";
import { isAlertStream, isErased, isIncidentStream, type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import type { Reaction } from "@incident-ledger/projection-runner";
import { checkHeartbeat } from "../alerts/heartbeat.ts";
import { enterPosted, mayBePostedAlert } from "../alerts/posted.ts";
import type { App } from "../core/app.ts";
import { asLasting, FOLLOWERS, forEachRecord } from "../core/followers.ts";
import { keepMaintenanceOnTime } from "../maintenance/timer.ts";
import { followAlerts } from "./follow-alerts.ts";
import { followIncident } from "./follow-incident.ts";
import { wakeHeldAlerts } from "./holds.ts";
import { routingAuthor } from "./incidents.ts";
import { inChunks, ROUTING, type RoutingJob, routingJob } from "./jobs.ts";
import { mailsFor, mayConcernStakeholders, STAKEHOLDER_MAIL } from "./stakeholder-mail.ts";

/** Few enough that the first page of a storm does not wait for the rest of it. */
const ALERTS_IN_A_JOB = 250;
const FROM_SENDERS = new Set(["trigger", "acknowledge", "resolve", "note"].map((verb) => `im.alert.${verb}`));
const CHANGES_TO_MAINTENANCE = new Set(["create", "update", "delete"].map((verb) => `im.maintenance.${verb}`));

/** The jobs of one batch of records. Runs of alerts share a job, and each organisation's jobs keep the ledger's order. */
class Agenda {
  readonly jobs: NewJob[] = [];
  readonly #last = new Map<string, RoutingJob>();

  add({ stream, header }: LedgerRecord, job: RoutingJob, cause = header.record_id): void {
    const last = this.#last.get(orgOf(stream));
    if (job.kind === "alerts" && last?.kind === "alerts" && last.touches.length < ALERTS_IN_A_JOB)
      last.touches.push(...job.touches);
    else if (job.kind === "posted" && last?.kind === "posted" && last.events.length < ALERTS_IN_A_JOB)
      last.events.push(...job.events);
    else {
      this.#last.set(orgOf(stream), job);
      this.jobs.push(routingJob(orgOf(stream), cause, job));
    }
  }
}

/** It reads no stream: one organisation's storm would keep every other's alerts waiting. That is left to the jobs. */
function note(app: App, agenda: Agenda, record: LedgerRecord): void {
  const { stream, revision, header } = record;
  const { type, source, id } = header.attributes;
  if (isAlertStream(stream)) {
    if (FROM_SENDERS.has(type) && factsOf(record).alert_id === undefined)
      agenda.add(record, {
        kind: "alerts",
        touches: [{ stream, revision, note: type === "im.alert.note" ? id : undefined }],
      });
  } else if (mayBePostedAlert(header)) {
    agenda.add(record, { kind: "posted", events: [{ source, id }] });
  } else if (type === "im.settings.alert_source.create" || type === "im.settings.alert_source.update") {
    const { id: sourceId, interval } = fieldsOf(record);
    if (interval) agenda.add(record, { kind: "heartbeat", sourceId: String(sourceId) }, String(sourceId));
  } else if (CHANGES_TO_MAINTENANCE.has(type)) {
    const maintenanceId = String(fieldsOf(record).id);
    agenda.add(record, { kind: "maintenance", id: maintenanceId }, maintenanceId);
  } else if (
    isIncidentStream(stream) &&
    type !== "im.incident.declare" &&
    (mayChangeState(type) || type === "im.incident.delete")
  ) {
    const state = app.states.peek(INCIDENT, stream);
    if (!state || state.alerts.first) agenda.add(record, { kind: "incident", stream, type, at: header.received_at });
  }
}

/** Turns events into the work of routing. Like paging, it follows the ledger once and is never rebuilt. */
export function routing(app: App): Reaction {
  return {
    name: FOLLOWERS.routing,
    async handle(records, after) {
      await app.states.reach(after, records);
      const agenda = new Agenda();
      const mails: NewJob[] = [];
      await forEachRecord(app, FOLLOWERS.routing, records, (record) => {
        if (record.header.imported) return undefined;
        note(app, agenda, record);
        return mayConcernStakeholders(app, record)
          ? mailsFor(app, record).then((some) => mails.push(...some))
          : undefined;
      });
      if (agenda.jobs.length + mails.length === 0) return undefined;
      return async (transaction) => {
        await enqueue(transaction, ROUTING, agenda.jobs);
        await enqueue(transaction, STAKEHOLDER_MAIL, mails);
      };
    },
  };
}

async function handle(app: App, { key, lane: orgId, payload }: Job<RoutingJob>): Promise<Outcome<NewJob[]>> {
  await app.states.refresh();
  switch (payload.kind) {
    case "alerts":
      return { result: await followAlerts(app, orgId, key, payload.touches) };
    case "heartbeat":
      return checkHeartbeat(app, orgId, payload.sourceId);
    case "maintenance":
      return keepMaintenanceOnTime(app, orgId, payload.id);
    case "incident":
      await followIncident(app, payload.stream, payload.type, payload.at);
      return {};
    case "posted": {
      const records = await inChunks(payload.events, (event) =>
        app.ledger.find(orgId, { specversion: "1.0", type: "", ...event }),
      );
      const opened = await app.vault.open(records.filter((record) => record !== undefined));
      await enterPosted(
        app,
        routingAuthor(orgId),
        opened.filter((one) => !isErased(one)),
      );
      return {};
    }
  }
}

export function routingQueue(app: App): Queue<RoutingJob, NewJob[]> {
  return {
    name: ROUTING,
    perLane: 1,
    handle: (job) => handle(app, job).catch(asLasting),
    async record(transaction, finished) {
      await enqueue(
        transaction,
        ROUTING,
        finished.flatMap(({ result }) => result ?? []),
      );
      // Not in the job itself, which would miss the timers of jobs that have ended and are not yet recorded.
      const changed = finished.find(({ job }) => job.payload.kind === "maintenance");
      if (changed) await wakeHeldAlerts(transaction, changed.job.lane);
    },
  };
}
