import type { SyncFailure } from "@incident-ledger/syncs";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { printable } from "./printable.ts";

export const healthSchema = z.object({
  status: z.enum(["ok", "failing", "rate_limited", "credential_refused"]),
  error: z.string().nullable(),
  since: z.string().nullable().describe("When it began to fail."),
  paused_until: z.string().nullable().describe("No request is sent before this."),
});
export type IntegrationHealth = z.output<typeof healthSchema>;

/** Trying a bad credential once for every incident gets an account locked. */
const CREDENTIAL_PAUSE_MS = 5 * 60_000;
/** For a rate limit that names no time. */
const DEFAULT_PAUSE_MS = 10_000;

export async function readHealth({ database, clock }: App, id: string): Promise<IntegrationHealth> {
  const row = await database.selectFrom("sync_health").selectAll().where("integration_id", "=", id).executeTakeFirst();
  return {
    status: row?.status ?? "ok",
    error: row?.error ?? null,
    since: row?.since?.toISOString() ?? null,
    paused_until: row?.paused_until && row.paused_until > clock.now() ? row.paused_until.toISOString() : null,
  };
}

export async function recordFailure({ database, clock }: App, id: string, failure: SyncFailure): Promise<void> {
  const { reason, waitMs, message } = failure;
  const now = clock.now();
  const pauseMs =
    reason === "credential" ? CREDENTIAL_PAUSE_MS : waitMs || (reason === "limited" ? DEFAULT_PAUSE_MS : 0);
  const until = pauseMs > 0 ? new Date(now.getTime() + pauseMs) : null;
  await database
    .updateTable("sync_health")
    .set(({ fn, val }) => ({
      status: reason === "credential" ? "credential_refused" : reason === "limited" ? "rate_limited" : "failing",
      error: printable(message),
      since: fn.coalesce("since", val(now)),
      paused_until: fn<Date | null>("greatest", ["paused_until", val(until)]),
    }))
    .where("integration_id", "=", id)
    .execute();
}

/** A request that was already under way when another was told to wait does not end the wait. */
export async function recordSuccess({ database, clock }: App, id: string): Promise<void> {
  await database
    .updateTable("sync_health")
    .set({ status: "ok", error: null, since: null, paused_until: null })
    .where("integration_id", "=", id)
    .where((is) =>
      is.or([
        is("paused_until", "is", null),
        is("paused_until", "<=", clock.now()),
        is("status", "=", "credential_refused"),
      ]),
    )
    .execute();
}
