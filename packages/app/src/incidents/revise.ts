import { authorOf, NOTE_FIELDS, publicPhaseOf, reviseNote } from "@incident-ledger/domain";
import { invalid, Refusal, validate } from "@incident-ledger/events";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { type Entry, toEntry } from "../timeline/entry.ts";
import { commandIncident } from "./command.ts";
import { commentInput, findNote, permitWriting, updateInput } from "./notes.ts";

export const amendInput = z
  .object({
    content: commentInput.shape.content.optional(),
    body: updateInput.shape.body.optional().describe("The same as content."),
  })
  .refine(({ content, body }) => content ?? body, { path: ["content"], error: "is required" });

/** Amends a note or a status update, or with null retracts it. Its author may, and so may an admin. */
export async function reviseIncidentNote(
  app: App,
  caller: Caller,
  id: string,
  note: { id: string; source?: string },
  content: string | null,
): Promise<Entry> {
  await permitWriting(app, caller, id);
  const { record_id } = (await findNote(app, caller, id, note.id, note.source)).header;
  await commandIncident(app, caller, id, async (incident) => {
    const { header, incidentId, revision, erased } = await findNote(app, caller, id, record_id);
    if (incidentId === null || !NOTE_FIELDS.has(header.attributes.type))
      throw invalid("The event", "is not a note or a status update of this incident");
    if (content !== null && header.attributes.type === "im.status_update.post")
      validate(updateInput.pick({ body: true }), { body: content }, "The body");
    const events = reviseNote(incident, header.attributes, content, publicPhaseOf(header) !== undefined);
    if (authorOf({ header }) !== caller.holderId) authorise(caller, "settings.manage");
    const isGone = erased || revision?.header.attributes.type === "im.note.retract";
    if (isGone && content !== null)
      throw new Refusal("note_retracted", "The note is retracted or erased; add a new one");
    return isGone ? [] : events;
  });
  return toEntry(await findNote(app, caller, id, record_id));
}
