import { fieldsOf, SCHEDULE } from "@incident-ledger/domain";
import {
  isScheduleStream,
  type LedgerRecord,
  maintenanceStream,
  type Position,
  scheduleStream,
  settingsStream,
  streamPages,
} from "@incident-ledger/ledger";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import type { Listed, PagingQuery } from "../core/paging.ts";
import { DamagedStream } from "../core/states.ts";
import { entrySchema } from "../timeline/entry.ts";

export const auditEntrySchema = entrySchema
  .pick({ id: true, record_id: true, event_time: true, event_type: true, actor: true, principal: true })
  .extend({
    kind: z.string().describe("A kind of setting, or layer, override or maintenance."),
    action: z.string().describe("create, update or delete; for some kinds reorder, end, start or complete."),
    data: z
      .record(z.string(), z.unknown())
      .describe("Its id, and the fields that were set. A layer or an override also has its schedule_id."),
  });
export type AuditEntry = z.output<typeof auditEntrySchema>;

function toAuditEntry(record: LedgerRecord): AuditEntry {
  const { stream, header, payload } = record;
  const { record_id, principal, attributes } = header;
  const [kind = "", action = ""] = attributes.type.split(".").slice(-2);
  const data = fieldsOf({ header: { ...header, derived: undefined }, payload });
  return {
    id: attributes.id,
    record_id,
    event_time: attributes.time,
    event_type: attributes.type,
    actor: attributes.imactor ?? principal.name,
    principal,
    kind,
    action,
    data: isScheduleStream(stream) ? { ...data, schedule_id: stream.split("/").at(-1) } : data,
  };
}

/**
 * The newest `count` changes before a position, of settings, maintenance and every schedule that there has been. The
 * ledger reads only forwards, so each stream is read from its start; these are the short ones that decisions fold too.
 */
async function newestChanges(
  app: App,
  orgId: string,
  before: Position | undefined,
  count: number,
): Promise<LedgerRecord[]> {
  const streams = [settingsStream(orgId), maintenanceStream(orgId)];
  let newest: LedgerRecord[] = [];
  // The list grows while the settings are read.
  for (const stream of streams) {
    for await (const records of streamPages(app.ledger, stream)) {
      const earlier = records.filter(({ position }) => before === undefined || position < before);
      if (stream === settingsStream(orgId))
        streams.push(...scheduleIdsIn(earlier).map((id) => scheduleStream(orgId, id)));
      newest = [...newest, ...earlier].sort((a, b) => (a.position < b.position ? 1 : -1)).slice(0, count);
      if (earlier.length < records.length) break;
    }
  }
  return newest;
}

function scheduleIdsIn(settings: readonly LedgerRecord[]): string[] {
  return settings
    .filter(({ header }) => header.attributes.type === `im.settings.${SCHEDULE.name}.create`)
    .map((record) => String(fieldsOf(record).id));
}

/** Newest first, in the ledger's order. */
export async function listAudit(
  app: App,
  caller: Caller,
  { limit, cursor }: PagingQuery,
): Promise<Listed<"events", AuditEntry>> {
  authorise(caller, "settings.manage");
  const list = `audit ${caller.orgId}`;
  const before = cursor === undefined ? undefined : app.cursors.open<Position>(list, cursor);
  const records = await newestChanges(app, caller.orgId, before, limit + 1);
  const last = records.length > limit ? records[limit - 1] : undefined;
  const next_cursor = last ? app.cursors.seal(list, last.position) : null;
  try {
    return { events: records.slice(0, limit).map(toAuditEntry), next_cursor };
  } catch (cause) {
    throw new DamagedStream(cause);
  }
}
