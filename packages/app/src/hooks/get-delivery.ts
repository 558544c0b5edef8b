import { isSettingsType } from "@incident-ledger/domain";
import { isUuid } from "@incident-ledger/events";
import { maySeeIncident, type Scope } from "@incident-ledger/policy";
import { z } from "zod";
import { guardAt } from "../alerts/scene.ts";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { DELIVERY_COLUMNS, deliverySchema, noSuchDelivery, toDelivery } from "./deliveries.ts";
import { type DeliveryRow, type Prepared, unpackMessage } from "./delivery-rows.ts";
import { openHook, reachHook } from "./open-hook.ts";

export const deliveryDetailSchema = deliverySchema.extend({
  message: z
    .object({
      headers: z.record(z.string(), z.string()).describe("Less the hook's own headers, credentials and signature."),
      subject: z.string().nullable().describe("Of a mail."),
      body: z.string().nullable(),
    })
    .nullable()
    .describe("What every attempt sends. Null if none was made or kept, or if it is hidden from you."),
});
export type DeliveryDetail = z.output<typeof deliveryDetailSchema>;

/** Since it was made, the hook may have lost clearance or moved to a team, and its incident may have been hidden. */
async function mayRead(
  app: App,
  caller: Caller,
  { stream, revision, event_type }: Pick<DeliveryRow, "stream" | "revision" | "event_type">,
  { clearance = [] }: Prepared,
): Promise<boolean> {
  const needed: Scope[] = [...clearance, isSettingsType(event_type) ? "settings.manage" : "incidents.read"];
  const guard = await guardAt(app, stream, revision);
  return needed.every((scope) => caller.scopes.has(scope)) && (!guard || maySeeIncident(caller, guard.outline.access));
}

export async function getDelivery(app: App, caller: Caller, hookId: string, id: string): Promise<DeliveryDetail> {
  const hook = await reachHook(app, caller, hookId);
  const row =
    isUuid(id) &&
    (await app.database
      .selectFrom("deliveries")
      .select([...DELIVERY_COLUMNS, "stream", "revision", "sensitive", "head", "body"])
      .where("id", "=", id)
      .where("hook_id", "=", hook.id)
      .executeTakeFirst());
  if (!row) throw noSuchDelivery(id);
  const sent = unpackMessage(app, row);
  if (!sent || !(await mayRead(app, caller, row, sent))) return { ...toDelivery(row), message: null };
  const { scrub } = (await openHook(app, hook)).endpoint;
  const { headers = {}, subject = null, body } = sent;
  return { ...toDelivery(row), message: { headers, subject, body: body && scrub(body.toString()) } };
}
