import {
  type AnnouncementRule,
  ERASE,
  HOOK,
  HOOK_CALL,
  type Hook,
  INTEGRATION,
  ownData,
  settingsOf,
} from "@incident-ledger/domain";
import { CATALOGUE } from "@incident-ledger/events";
import { type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import type { Reaction } from "@incident-ledger/projection-runner";
import { announcementOf, rulesFor } from "../announcements/announce.ts";
import type { App } from "../core/app.ts";
import { FOLLOWERS, forEachRecord, hasNone } from "../core/followers.ts";
import { storeSyncJobs, syncJobsOf } from "../syncs/dispatch.ts";
import type { SyncJob } from "../syncs/jobs.ts";
import { type DeliveryRow, deliveryOf, eraseMessages, insertDeliveries, packMessage } from "./delivery-rows.ts";
import { History } from "./history.ts";
import { isSensitive, occasionOf, sceneOf } from "./occasion.ts";
import { openHook, subscriptionOf } from "./open-hook.ts";
import { prepare } from "./prepare.ts";

/** Beyond this much in one batch, messages are left for the senders to make, so that memory stays bounded. */
const MAX_BODY_BYTES = 32 * 1024 * 1024;

/** The two built-in handlers. Producers' types are not labels: there is no end to them. */
function logAndCount(app: App, { stream, header: { record_id, attributes } }: LedgerRecord): void {
  app.log.info({ org_id: orgOf(stream), record_id, type: attributes.type }, "Event");
  app.metrics.dispatched.inc({ type: CATALOGUE.has(attributes.type) ? attributes.type : "other" });
}

interface Recipient {
  hook: Hook;
  /** The hook as it was when the event came. */
  wanted: Hook;
  /** Whether a workflow's step sends it this very event. */
  isCalled: boolean;
  rules: AnnouncementRule[];
}

/** A hook gets the events that it wanted when they came, and sends them as it is set up now. */
async function hooksFor(app: App, history: History, record: LedgerRecord): Promise<Recipient[]> {
  const orgId = orgOf(record.stream);
  const current = settingsOf(await app.states.settings(orgId), HOOK);
  if (current.size === 0) return [];
  const { type } = record.header.attributes;
  const then = await history.settingsAt(orgId, record.position);
  const calledId = ownData(record, HOOK_CALL)?.hook_id;
  const announcing = rulesFor(then, type);
  return [...settingsOf(then, HOOK).values()].flatMap((wanted) => {
    const hook = current.get(wanted.id);
    if (!hook || !wanted.enabled) return [];
    const isCalled = hook.id === calledId;
    const rules = announcing.filter(({ hook_id }) => hook_id === hook.id);
    return isCalled || rules.length > 0 || subscriptionOf(wanted).mayWant(type)
      ? { hook, wanted, isCalled, rules }
      : [];
  });
}

async function deliveriesOf(
  app: App,
  history: History,
  record: LedgerRecord,
  keepsMessages: boolean,
): Promise<DeliveryRow[]> {
  const hooks = await hooksFor(app, history, record);
  if (hooks.length === 0) return [];
  const scene = await sceneOf(app, history, record);
  const now = app.clock.now().toISOString();
  const rows: DeliveryRow[] = [];
  for (const { hook, wanted, isCalled, rules } of hooks) {
    // However many reasons there are to send it, it is one delivery, in its place among the incident's others.
    const occasion =
      occasionOf(app, scene, hook, isCalled ? { ...wanted, events: [HOOK_CALL] } : wanted) ??
      announcementOf(app, scene, hook, rules);
    if (!occasion) continue;
    const row = deliveryOf(hook, record, isSensitive(scene), now);
    rows.push(row);
    const prepared = keepsMessages ? prepare(app, scene, await openHook(app, hook), occasion) : undefined;
    // A message that cannot be made fails with its sender, where failures are counted and told.
    if (prepared && "body" in prepared) Object.assign(row, packMessage(app, row, prepared));
    else if (prepared?.status === "skipped") Object.assign(row, prepared);
  }
  return rows;
}

/** Turns each event into one delivery for each hook that it is for, and a job for each integration. */
export function dispatching(app: App): Reaction {
  const history = new History(app);
  return {
    name: FOLLOWERS.dispatcher,
    async handle(records) {
      await app.states.refresh();
      const rows: DeliveryRow[] = [];
      const erased = new Set<string>();
      const syncs: SyncJob[] = [];
      let bytes = 0;
      async function fanOut(record: LedgerRecord): Promise<void> {
        syncs.push(...(await syncJobsOf(app, record)));
        for (const row of await deliveriesOf(app, history, record, bytes < MAX_BODY_BYTES)) {
          rows.push(row);
          bytes += row.body?.length ?? 0;
        }
      }
      await forEachRecord(app, FOLLOWERS.dispatcher, records, (record) => {
        // A message may have been made just before the erasure, and stored just after it.
        if (record.header.attributes.type === ERASE) erased.add(record.stream);
        if (record.header.imported) return undefined;
        logAndCount(app, record);
        return hasNone(app, record, HOOK, INTEGRATION) ? undefined : fanOut(record);
      });
      if (rows.length + erased.size + syncs.length === 0) return undefined;
      return async (transaction) => {
        await insertDeliveries(transaction, rows);
        for (const stream of erased) await eraseMessages(transaction, stream);
        await storeSyncJobs(transaction, syncs);
      };
    },
  };
}
