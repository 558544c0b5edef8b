import { enqueue, type NewJob, type Queue } from "@incident-ledger/database";
import { fieldsOf, INCIDENT, STAKEHOLDER, settingsOf } from "@incident-ledger/domain";
import { contentOf, dataOf, OWN_SOURCE, titleOfType } from "@incident-ledger/events";
import { isIncidentStream, type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import type { App } from "../core/app.ts";
import { asLasting } from "../core/followers.ts";
import { eventIdFor } from "../core/idempotency.ts";
import { tryMail } from "../core/transmit.ts";
import { publicEventOf } from "../hooks/public-event.ts";
import { tellOf } from "../paging/tell.ts";
import { headlineOf } from "../paging/wording.ts";
import type { Stakeholder } from "./stakeholders.ts";

export const STAKEHOLDER_MAIL = "stakeholder mail";

const TOLD = new Set(
  ["inform", "acknowledge", "mitigate", "resolve", "cancel"].map((verb) => `im.incident.${verb}`),
).add("im.status_update.post");
const RETRY_MINUTES = [1, 5, 15, 60, 240];

/** One mail to one address, which is named by its place in the list: addresses stay out of the queue. */
interface StakeholderMail {
  stream: string;
  event: { source: string; id: string };
  stakeholderId: string;
  index: number;
}

/** An event whose stakeholders have yet to be looked up. */
type Unaddressed = Pick<StakeholderMail, "stream" | "event">;

export function mayConcernStakeholders(app: App, { stream, header }: LedgerRecord): boolean {
  return app.mailer !== undefined && TOLD.has(header.attributes.type) && isIncidentStream(stream);
}

/** Reads no incident's stream. Where that is needed, it gives a job that does. */
export async function mailsFor(app: App, record: LedgerRecord): Promise<NewJob[]> {
  const { stream, header } = record;
  const { type, source, id } = header.attributes;
  // Only we add stakeholders: a producer must not be able to mail any list that it can name.
  if (type === "im.incident.inform" && source !== OWN_SOURCE) return [];
  if (settingsOf(await app.states.settings(orgOf(stream)), STAKEHOLDER).size === 0) return [];
  const ids =
    type === "im.incident.inform"
      ? (fieldsOf(record).stakeholder_ids as string[])
      : app.states.peek(INCIDENT, stream)?.alerts.stakeholder_ids;
  const [key, payload] = [eventIdFor("inform", header.record_id), { stream, event: { source, id } }];
  return ids ? address(app, header.record_id, payload, ids) : [{ key, lane: orgOf(stream), payload }];
}

async function address(
  app: App,
  cause: string,
  { stream, event }: Unaddressed,
  ids: readonly string[],
): Promise<NewJob[]> {
  const known = settingsOf(await app.states.settings(orgOf(stream)), STAKEHOLDER);
  const jobs = new Map<string, NewJob>();
  for (const stored of ids.flatMap((one) => known.get(one) ?? [])) {
    for (const [index, to] of (await app.sealed.open<Stakeholder>(stored)).addresses.entries()) {
      const payload: StakeholderMail = { stream, event, stakeholderId: stored.id, index };
      jobs.set(to.toLowerCase(), {
        key: eventIdFor("inform", cause, stored.id, String(index)),
        lane: orgOf(stream),
        payload,
      });
    }
  }
  return [...jobs.values()];
}

/** Stakeholders have no clearance: they are told what anyone may know, and nothing of a hidden incident. Gives whether that is done. */
async function mail(app: App, { stream, event, stakeholderId, index }: StakeholderMail): Promise<boolean> {
  const orgId = orgOf(stream);
  await app.states.refresh();
  const stored = settingsOf(await app.states.settings(orgId), STAKEHOLDER).get(stakeholderId);
  const to = stored && (await app.sealed.open<Stakeholder>(stored)).addresses[index];
  const record = await app.ledger.find(orgId, { specversion: "1.0", type: "", ...event });
  const shown = record && (await publicEventOf(app, record));
  if (!to || !shown) return true;
  const incident = await tellOf(app, stream);
  const isFirst = shown.attributes.type === "im.incident.inform";
  const subject = `${titleOfType(isFirst ? "im.incident.declare" : shown.attributes.type)}: ${headlineOf(incident)}`;
  const said = isFirst ? incident.description : contentOf(dataOf(shown.payload));
  const text = [
    subject,
    incident.banner,
    said,
    `It is ${incident.status}. This is for your information: nothing is asked of you.`,
  ]
    .filter(Boolean)
    .join("\n\n");
  return (await tryMail(app, { to, subject, text: `${text}\n` })).error === null;
}

export function stakeholderQueue(app: App): Queue<StakeholderMail | Unaddressed, NewJob[]> {
  return {
    name: STAKEHOLDER_MAIL,
    perLane: 1,
    record: (transaction, finished) =>
      enqueue(
        transaction,
        STAKEHOLDER_MAIL,
        finished.flatMap(({ result }) => result ?? []),
      ),
    async handle({ key, payload, attempt }) {
      if (!("stakeholderId" in payload)) {
        await app.states.refresh();
        const { state } = await app.states.load(INCIDENT, payload.stream).catch(asLasting);
        return { result: await address(app, key, payload, state.alerts.stakeholder_ids) };
      }
      if (await mail(app, payload).catch(asLasting)) return {};
      const minutes = RETRY_MINUTES[attempt];
      if (minutes === undefined)
        app.log.warn({ stakeholder_id: payload.stakeholderId }, "Mail to a stakeholder was given up");
      return { retryAt: minutes === undefined ? undefined : new Date(app.clock.now().getTime() + minutes * 60_000) };
    },
  };
}
