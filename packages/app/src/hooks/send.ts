import { batched, isAnyOf, type Job, type Outcome, type Queue } from "@incident-ledger/database";
import { HOOK, rightsOfHook, settingsOf } from "@incident-ledger/domain";
import { retryDelayMs } from "@incident-ledger/hooks";
import { guardAt } from "../alerts/scene.ts";
import type { App } from "../core/app.ts";
import { attempt } from "./attempt.ts";
import { DELIVERIES, type DeliveryRow, type Prepared, packMessage, unpackMessage } from "./delivery-rows.ts";
import { History } from "./history.ts";
import { mayHearOf, occasionOf, sceneOf } from "./occasion.ts";
import { type OpenHook, openHook } from "./open-hook.ts";
import { prepare, type Unsent } from "./prepare.ts";
import { type Result, recordResults } from "./results.ts";

const IN_FLIGHT_PER_HOOK = 32;

type Row = Pick<DeliveryRow, "id" | "org_id" | "hook_id" | "stream" | "revision" | "sensitive" | "head" | "body">;

const NOT_FOR_HOOK: Unsent = { status: "skipped", error: "The event is no longer one that this hook may see" };

/** For a delivery that was replayed, erased, or made under a clearance that has since shrunk. */
async function prepareAnew(app: App, history: History, hook: OpenHook, row: Row): Promise<Prepared | Unsent> {
  const [record] = (await app.ledger.readStream(row.stream, row.revision - 1)).records;
  const scene = record && (await sceneOf(app, history, record));
  const occasion =
    scene && occasionOf(app, scene, hook, { ...hook, events: [...hook.events, scene.record.header.attributes.type] });
  if (!scene || !occasion) return NOT_FOR_HOOK;
  const prepared = prepare(app, scene, hook, occasion);
  // What can be erased is not stored from here, where it could land after the erasure. It comes out the same each time.
  if ("body" in prepared && !row.sensitive)
    await app.database
      .updateTable("deliveries")
      .set(packMessage(app, row, prepared))
      .where("id", "=", row.id)
      .execute();
  return prepared;
}

/** Rights are checked again at every attempt: a retry may come days after the incident was made private. */
async function messageOf(app: App, history: History, hook: OpenHook, row: Row): Promise<Prepared | Unsent> {
  if (!hook.enabled) return { status: "skipped", error: "The hook is disabled" };
  const rights = rightsOfHook(await app.states.settings(row.org_id), hook, app.clock.now());
  const guard = await guardAt(app, row.stream, row.revision);
  if (!mayHearOf(rights, guard?.outline.access)) return NOT_FOR_HOOK;
  const stored = unpackMessage(app, row);
  return stored && (stored.clearance ?? []).every((scope) => rights.scopes.has(scope))
    ? stored
    : prepareAnew(app, history, hook, row);
}

async function send(app: App, history: History, row: Row, job: Job): Promise<Outcome<Result>> {
  const stored = settingsOf(await app.states.settings(row.org_id), HOOK).get(row.hook_id);
  if (!stored) return {};
  const hook = await openHook(app, stored);
  const about = { orgId: row.org_id, tellsFailures: Boolean(hook.endpoint.config.failure_email) };
  const message = await messageOf(app, history, hook, row);
  if ("status" in message) return { result: Object.assign(about, message) };

  const { attempt: made, waitMs } = await attempt(app, hook, row.id, message);
  // An endpoint may echo what it was sent, which must outlive neither an erasure nor the hook's clearance.
  if (row.sensitive || message.clearance?.length) made.response_body = null;
  const delayMs =
    made.error === null || made.status_code === 410
      ? undefined
      : retryDelayMs(hook.endpoint.config.retry, job.attempt + 1, Math.random());
  const retryAt = delayMs === undefined ? undefined : new Date(app.clock.now().getTime() + Math.max(delayMs, waitMs));
  const status = made.error === null ? "succeeded" : retryAt ? "pending" : "failed";
  return { retryAt, result: Object.assign(about, { status, error: made.error, attempt: made } as const) };
}

export function deliveryQueue(app: App): Queue<unknown, Result> {
  const history = new History(app);
  // Read at the last moment, with the settings: nothing that has been erased or revoked waits in memory to be sent.
  const rowOf = batched<Row>(async (ids) => {
    const columns = ["id", "org_id", "hook_id", "stream", "revision", "sensitive", "head", "body"] as const;
    const [rows] = await Promise.all([
      app.database.selectFrom("deliveries").select(columns).where(isAnyOf("id", ids)).execute(),
      app.states.refresh(),
    ]);
    return new Map(rows.map((row) => [row.id, row]));
  });
  return {
    name: DELIVERIES,
    perLane: IN_FLIGHT_PER_HOOK,
    async handle(job) {
      const row = await rowOf(job.key);
      return row ? send(app, history, row, job) : {};
    },
    record: (transaction, finished) => recordResults(app, transaction, finished),
  };
}
