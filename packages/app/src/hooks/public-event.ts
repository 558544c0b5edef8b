import { factsOf, INCIDENT, type IncidentState, isSettingsType } from "@incident-ledger/domain";
import type { CloudEvent } from "@incident-ledger/events";
import { isIncidentStream, type LedgerRecord } from "@incident-ledger/ledger";
import { disclose, maySeeIncident, NO_RIGHTS, visibilityOf } from "@incident-ledger/policy";
import { guardOf } from "../alerts/scene.ts";
import type { App } from "../core/app.ts";

function isPublic({ header: { attributes } }: LedgerRecord, guard: IncidentState | undefined): boolean {
  if (isSettingsType(attributes.type) || visibilityOf(attributes) !== "public") return false;
  return !guard || maySeeIncident(NO_RIGHTS, guard.outline.access);
}

/** The event as someone without any clearance may read it; undefined if it is hidden from them. Refresh the states first. */
export async function publicEventOf(app: App, record: LedgerRecord): Promise<CloudEvent | undefined> {
  const { attributes, data } = record.header;
  if (!isPublic(record, await guardOf(app, record.stream, record.revision, factsOf(record).alert_id))) return undefined;
  const [opened = record] = data?.encrypted ? await app.vault.open([record]) : [];
  return disclose(NO_RIGHTS, { attributes, payload: opened.payload });
}

/** What `publicEventOf` gives for most records, without waiting. Undefined also where that has to be asked. */
export function publicEventAtHand(app: App, record: LedgerRecord): CloudEvent | undefined {
  const { attributes, data } = record.header;
  const guard = isIncidentStream(record.stream) && app.states.peek(INCIDENT, record.stream);
  if (!guard || data?.encrypted || !isPublic(record, guard)) return undefined;
  return disclose(NO_RIGHTS, { attributes, payload: record.payload });
}
