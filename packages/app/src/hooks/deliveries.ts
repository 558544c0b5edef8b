import type { Hook } from "@incident-ledger/domain";
import { isUuid, quoted, Refusal } from "@incident-ledger/events";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { type Listed, pagingQuery } from "../core/paging.ts";
import { type AttemptView, attemptSchema } from "./attempt.ts";
import { enqueueDeliveries } from "./delivery-rows.ts";
import { reachHook } from "./open-hook.ts";

const status = z.enum(["pending", "succeeded", "failed", "skipped"]);

export const deliverySchema = z.object({
  id: z.uuid().describe("Sent as webhook-id."),
  event_id: z.string(),
  record_id: z.uuid(),
  event_type: z.string(),
  status,
  error: z.string().nullable(),
  attempts: z.array(attemptSchema),
  created_at: z.string(),
});
export type Delivery = z.output<typeof deliverySchema>;

export const deliveriesQuery = pagingQuery.extend({ status: status.optional() });

export const DELIVERY_COLUMNS = [
  "id",
  "event_id",
  "record_id",
  "event_type",
  "status",
  "error",
  "attempts",
  "created_at",
] as const;

export function toDelivery(
  row: Omit<Delivery, "attempts" | "created_at"> & { attempts: string; created_at: Date },
): Delivery {
  const { id, event_id, record_id, event_type, status, error } = row;
  return {
    id,
    event_id,
    record_id,
    event_type,
    status,
    error,
    attempts: JSON.parse(`[${row.attempts.slice(1)}]`) as AttemptView[],
    created_at: row.created_at.toISOString(),
  };
}

export function noSuchDelivery(id: string): Refusal {
  return new Refusal("not_found", `This hook has no delivery ${quoted(id)}`);
}

/** Newest first. */
export async function listDeliveries(
  app: App,
  caller: Caller,
  hookId: string,
  { limit, cursor, status }: z.output<typeof deliveriesQuery>,
): Promise<Listed<"deliveries", Delivery>> {
  const { id } = await reachHook(app, caller, hookId);
  let query = app.database
    .selectFrom("deliveries")
    .select([...DELIVERY_COLUMNS, "seq"])
    .where("hook_id", "=", id);
  if (cursor !== undefined) query = query.where("seq", "<", app.cursors.open<string>(id, cursor));
  if (status !== undefined) query = query.where("status", "=", status);
  const rows = await query
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    deliveries: rows.slice(0, limit).map(toDelivery),
    next_cursor: last ? app.cursors.seal(id, last.seq) : null,
  };
}

export function refuseIfDisabled(hook: Hook): void {
  if (!hook.enabled) throw new Refusal("hook_disabled", `The hook ${quoted(hook.name)} is disabled; enable it first`);
}

/** Sends it again now, with the same id and body, and with the hook's retries if that fails. */
export async function retryDelivery(app: App, caller: Caller, hookId: string, id: string): Promise<Delivery> {
  const hook = await reachHook(app, caller, hookId);
  return app.database.transaction().execute(async (transaction) => {
    const row =
      isUuid(id) &&
      (await transaction
        .updateTable("deliveries")
        .set({ status: "pending", error: null })
        .where("id", "=", id)
        .where("hook_id", "=", hook.id)
        .returning([...DELIVERY_COLUMNS, "stream"])
        .executeTakeFirst());
    if (!row) throw noSuchDelivery(id);
    refuseIfDisabled(hook);
    await enqueueDeliveries(transaction, [{ id: row.id, hook_id: hook.id, stream: row.stream }]);
    return toDelivery(row);
  });
}
