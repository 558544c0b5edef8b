import { enqueue, type NewJob } from "@incident-ledger/database";
import {
  fieldsOf,
  isSettingsType,
  LEVEL,
  type Level,
  MEMBER,
  mayChangeEscalation,
  settingsOf,
} from "@incident-ledger/domain";
import { millisecondsOf } from "@incident-ledger/events";
import { isIncidentStream, type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import type { Reaction } from "@incident-ledger/projection-runner";
import type { App } from "../core/app.ts";
import { FOLLOWERS, forEachRecord } from "../core/followers.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { contactsOf } from "../paging/contacts-of.ts";
import { laneOf, PAGES, type PageJob } from "../paging/page.ts";
import { escalationTimer, TIMERS, type Timer } from "./timers.ts";

/** One page for each contact of each person. Each contact is a lane, so one that hangs holds up no other. */
async function pagesOf(app: App, record: LedgerRecord): Promise<NewJob[]> {
  const { stream, header } = record;
  const { user_ids, run, status, level } = fieldsOf(record) as unknown as Level;
  const settings = await app.states.settings(orgOf(stream));
  return user_ids.flatMap((user_id) => {
    const member = settingsOf(settings, MEMBER).get(user_id);
    return (member ? contactsOf(settings, member) : []).map(({ id: contact_id, type: channel, delay }) => {
      const id = eventIdFor("page", header.record_id, contact_id);
      const delayMs = millisecondsOf(delay);
      const payload: PageJob = { id, stream, run, status, level, user_id, contact_id, channel };
      return {
        key: id,
        lane: laneOf(payload),
        payload,
        dueAt: delayMs > 0 ? new Date(Date.parse(header.received_at) + delayMs) : undefined,
      };
    });
  });
}

/** The fields of settings that decide an incident's `ack_timeout`. */
const POLICY_FIELDS = ["ack_timeout", "escalation_policy_id", "default_escalation_policy_id"];

function timerOf(record: LedgerRecord): NewJob | undefined {
  const { stream, header } = record;
  const { type } = header.attributes;
  if (type === "im.settings.member.delete") {
    const payload: Timer = { kind: "departure", orgId: orgOf(stream), userId: String(fieldsOf(record).id) };
    return { key: eventIdFor("timer", header.record_id), lane: payload.orgId, payload };
  }
  if (isSettingsType(type) && type.endsWith(".update") && POLICY_FIELDS.some((field) => field in fieldsOf(record))) {
    const payload: Timer = { kind: "policy", orgId: orgOf(stream) };
    // It waits for a read model, which the organisation's own lane must never do.
    return { key: eventIdFor("timer", header.record_id), lane: eventIdFor("policy", payload.orgId), payload };
  }
  // An update may end a silence, or move the incident under another policy.
  const matters =
    type === "im.incident.update" || (mayChangeEscalation(type) && type !== LEVEL && type !== "im.escalation.drop");
  return matters && isIncidentStream(stream) ? escalationTimer(stream, header.record_id) : undefined;
}

/** Turns events into timers and pages. It follows the ledger once, and is not rebuilt, so a replay pages nobody. */
export function reacting(app: App): Reaction {
  return {
    name: FOLLOWERS.automation,
    async handle(records, after) {
      await app.states.reach(after, records);
      const timers = new Map<string, NewJob>();
      const pages: NewJob[] = [];
      await forEachRecord(app, FOLLOWERS.automation, records, (record) => {
        if (record.header.imported) return undefined;
        const timer = timerOf(record);
        // One look at an incident serves all of its events in the batch.
        if (timer) timers.set(isIncidentStream(record.stream) ? record.stream : timer.key, timer);
        return record.header.attributes.type === LEVEL
          ? pagesOf(app, record).then((some) => pages.push(...some))
          : undefined;
      });
      if (timers.size + pages.length === 0) return undefined;
      return async (transaction) => {
        await enqueue(transaction, PAGES, pages);
        await enqueue(transaction, TIMERS, [...timers.values()]);
      };
    },
  };
}
