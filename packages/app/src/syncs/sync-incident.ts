import { DAY_MS, hasReached, matches } from "@incident-ledger/domain";
import { SyncFailure, type Ticket } from "@incident-ledger/syncs";
import { clear, collect } from "./inbox.ts";
import { linkIdOf } from "./jobs.ts";
import { call, type Line, unlessRefused } from "./line.ts";
import { findLink, newLink } from "./links.ts";
import { type Pairing, save, unshownIn } from "./pairing.ts";
import { sendNotes } from "./send-notes.ts";
import { createTicket, updateTicket } from "./send-state.ts";
import { look, OutOfSight, type Sight } from "./sight.ts";
import { takeChanges, takeStanding } from "./take-in.ts";

const LOOKED_FOR_MS = 7 * DAY_MS;

function isOver({ incident }: Sight): boolean {
  return hasReached(incident.status, "cancelled");
}

/** One that is over gets a ticket only if it came and went on this integration's watch. */
export async function wantsTicket({ app, integration }: Line, stream: string, sight: Sight): Promise<boolean> {
  const { incident } = sight;
  if (!incident.declared || !matches(integration, { incident: { ...incident } }, app.clock.now())) return false;
  if (!isOver(sight)) return true;
  const [first] = (await app.ledger.readStream(stream, 0)).records;
  return incident.created_at >= integration.created_at && first?.header.imported === false;
}

async function takeIn(pairing: Pairing, ticket: Ticket): Promise<void> {
  const { line, link, about } = pairing;
  const collected = await collect(line, link);
  const { changes, asksToRead } = collected;
  const { subject } = await look(line, link.stream);
  await takeChanges(pairing, changes);
  const read = line.connection.read?.bind(line.connection);
  // Also before we move the ticket, so as not to undo what a person has just done to it.
  const isInDoubt =
    asksToRead ||
    link.memory.missingSince !== undefined ||
    changes.some(({ status, assignee }) => status !== undefined || assignee !== undefined) ||
    unshownIn(pairing, subject).some((field) => field === "status" || field === "assignee");
  const standing = read && isInDoubt && (await unlessRefused(call(line, "read", about, () => read(ticket))));
  if (standing) await takeStanding(pairing, standing, changes);
  await clear(line.app, collected);
}

async function bringInStep(pairing: Pairing): Promise<void> {
  const { line, link } = pairing;
  if (link.state === "ended" || !link.ticket) {
    link.state = "open";
    await save(pairing);
  }
  if (!link.ticket) await unlessRefused(createTicket(pairing));
  if (!link.ticket) return;
  await takeIn(pairing, link.ticket);
  // A ticket that has been closed may take no more notes, so they go first. But the status must not wait for them.
  const sight = await look(line, link.stream);
  if (!isOver(sight)) await updateTicket(pairing, link.ticket);
  try {
    await sendNotes(pairing, link.ticket);
  } finally {
    if (isOver(sight)) await updateTicket(pairing, link.ticket);
  }
  link.state = isOver(sight) ? "ended" : "open";
  link.memory.missingSince = undefined;
  await save(pairing);
}

/** A lost permission or a proxy gives the same answer as a deletion. So the link is kept, and mends if the ticket is back. */
function markMissing(pairing: Pairing): Promise<void> {
  const { line, link } = pairing;
  const now = line.app.clock.now().getTime();
  link.memory.missingSince ??= now;
  link.state = now - link.memory.missingSince < LOOKED_FOR_MS ? "missing" : "gone";
  return save(pairing);
}

/** Brings one incident and its ticket to the same state, from whatever states they are in. Safe to repeat at any point. */
export async function syncIncident(line: Line, stream: string): Promise<void> {
  const id = linkIdOf(line.integration.id, stream);
  const known = await findLink(line.app, id);
  const link = known ?? newLink(id, stream);
  try {
    const sight = await look(line, stream);
    if (!known && !(await wantsTicket(line, stream, sight))) return;
    const pairing = { line, link, about: { stream, incidentId: sight.incident.id } };
    await bringInStep(pairing).catch((error: unknown) => {
      if (!(error instanceof SyncFailure && error.reason === "gone" && link.ticket)) throw error;
      return markMissing(pairing);
    });
  } catch (error) {
    if (!(error instanceof OutOfSight)) throw error;
    if (known) await clear(line.app, await collect(line, link));
  }
}
