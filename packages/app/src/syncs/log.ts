import { randomUUID } from "node:crypto";
import { INCIDENT } from "@incident-ledger/domain";
import { maySeeIncident } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import type { Listed, PagingQuery } from "../core/paging.ts";
import { reachIntegration } from "./integration-type.ts";
import { printable } from "./printable.ts";

export const integrationLogSchema = z.object({
  id: z.uuid(),
  time: z.string(),
  direction: z.enum(["in", "out"]),
  action: z.string(),
  incident_id: z.string().nullable().describe("Null also where the reader may not see the incident."),
  outcome: z.enum(["succeeded", "failed"]),
  error: z.string().nullable(),
});
export type IntegrationLog = z.output<typeof integrationLogSchema>;

const KEPT_LOGS = 1000;

export interface Entry {
  /** An entry whose id is there already is passed over. */
  id?: string;
  direction: "in" | "out";
  action: string;
  about?: { stream: string; incidentId: string };
  error?: string;
}

export async function writeLog(app: App, integrationId: string, entry: Entry): Promise<void> {
  const { id = randomUUID(), direction, action, about, error } = entry;
  await app.database
    .insertInto("sync_logs")
    .values({
      id,
      integration_id: integrationId,
      time: app.clock.now(),
      direction,
      action,
      stream: about?.stream,
      incident_id: about?.incidentId,
      error: error && printable(error),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function pruneLog({ database }: App, integrationId: string): Promise<void> {
  const own = database.selectFrom("sync_logs").select("seq").where("integration_id", "=", integrationId);
  await database
    .deleteFrom("sync_logs")
    .where("integration_id", "=", integrationId)
    .where("seq", "<=", own.orderBy("seq", "desc").offset(KEPT_LOGS).limit(1))
    .execute();
}

/** Newest first. */
export async function listIntegrationLogs(
  app: App,
  caller: Caller,
  idOrName: string,
  { limit, cursor }: PagingQuery,
): Promise<Listed<"logs", IntegrationLog>> {
  const { id } = await reachIntegration(app, caller, idOrName);
  let query = app.database.selectFrom("sync_logs").selectAll().where("integration_id", "=", id);
  if (cursor !== undefined) query = query.where("seq", "<", app.cursors.open<string>(id, cursor));
  const rows = await query
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const logs: IntegrationLog[] = [];
  for (const { id, time, direction, action, stream, incident_id, error } of rows.slice(0, limit)) {
    const isSeen = stream && maySeeIncident(caller, (await app.states.load(INCIDENT, stream)).state.outline.access);
    logs.push({
      id,
      time: time.toISOString(),
      direction,
      action,
      incident_id: isSeen ? incident_id : null,
      outcome: error === null ? "succeeded" : "failed",
      error,
    });
  }
  return { logs, next_cursor: last ? app.cursors.seal(id, last.seq) : null };
}
