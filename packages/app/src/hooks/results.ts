import { randomUUID } from "node:crypto";
import { type Database, enqueue, type Finished, type NewJob, packRows, unpacked } from "@incident-ledger/database";
import { CompiledQuery } from "kysely";
import type { App } from "../core/app.ts";
import type { AttemptView } from "./attempt.ts";
import type { DeliveryRow } from "./delivery-rows.ts";
import { HOOK_NOTICES, type HookNotice } from "./notices.ts";

export interface Result {
  orgId: string;
  tellsFailures: boolean;
  status: DeliveryRow["status"];
  error: string | null;
  attempt?: AttemptView;
}

type Ended = Result & { id: string };

const GIVEN_UP_IN_A_ROW = 6;

const COLUMNS = { id: "uuid", status: "text", error: "text", attempt: "text" };
const UPDATE = `
  update deliveries set status = ended.status, error = ended.error, attempts = attempts || coalesce(',' || ended.attempt, '')
  from ${unpacked(COLUMNS)} ended
  where deliveries.id = ended.id`;

/** Keeps count of deliveries given up in a row. Gives the reason to disable the hook, if there now is one. */
async function countFailures(
  transaction: Database,
  hookId: string,
  ended: readonly Ended[],
): Promise<string | undefined> {
  const before = await transaction
    .deleteFrom("hook_failures")
    .where("hook_id", "=", hookId)
    .returning("in_a_row")
    .executeTakeFirst();
  let inARow = before?.in_a_row ?? 0;
  for (const { status, attempt, error } of ended) {
    if (attempt?.status_code === 410) return "The endpoint answered 410 Gone";
    if (status === "succeeded") inARow = 0;
    if (status === "failed" && ++inARow >= GIVEN_UP_IN_A_ROW)
      return `${GIVEN_UP_IN_A_ROW} deliveries in a row were given up. The last: ${error}`;
  }
  if (inARow > 0) await transaction.insertInto("hook_failures").values({ hook_id: hookId, in_a_row: inARow }).execute();
  return undefined;
}

/** Writes how one hook's attempts ended. What follows from them is enqueued with that, and so survives a crash. */
export async function recordResults(
  app: App,
  transaction: Database,
  finished: readonly Finished<unknown, Result>[],
): Promise<void> {
  const ended = finished.flatMap(({ job, result }) => (result ? [Object.assign(result, { id: job.key })] : []));
  const [hookId, orgId] = [finished[0]?.job.lane, ended[0]?.orgId];
  if (hookId === undefined || orgId === undefined) return;
  const rows = ended.map(({ id, status, error, attempt }) => ({
    id,
    status,
    error: error?.replace(/\p{Cc}/gu, " "),
    attempt: JSON.stringify(attempt),
  }));
  await transaction.executeQuery(CompiledQuery.raw(UPDATE, packRows(COLUMNS, rows)));
  for (const { status } of ended) app.metrics.deliveries.inc({ outcome: status === "pending" ? "retried" : status });

  const reason = await countFailures(transaction, hookId, ended);
  const givenUp = ended
    .filter(({ status, tellsFailures }) => status === "failed" && tellsFailures)
    .slice(0, GIVEN_UP_IN_A_ROW);
  const notices: HookNotice[] = givenUp.map(({ id, error }) => ({
    orgId,
    hookId,
    kind: "given up",
    reason: `Delivery ${id}: ${error}`,
  }));
  if (reason) notices.unshift({ orgId, hookId, kind: "disable", reason });
  await enqueue(
    transaction,
    HOOK_NOTICES,
    notices.map((payload): NewJob => ({ key: randomUUID(), lane: hookId, payload })),
  );
}
