import { randomUUID } from "node:crypto";
import type { WholeContact } from "@incident-ledger/domain";
import { z } from "zod";
import { countAttempt, refuseIfSpent } from "../accounts/throttle.ts";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { withUrl } from "../incidents/get.ts";
import { sendPage } from "./channels.ts";
import { reachContact } from "./contacts.ts";

export const contactTestSchema = z.object({
  status: z.enum(["succeeded", "failed"]),
  status_code: z.int().nullable(),
  error: z.string().nullable(),
});
export type ContactTest = z.output<typeof contactTestSchema>;

/** Sends a test page at once. Nothing is recorded. Tests are throttled, since calls and texts cost money. */
export async function testContact(app: App, caller: Caller, who: string, id: string): Promise<ContactTest> {
  const contact = await app.sealed.open<WholeContact>(
    reachContact(await app.states.settings(caller.orgId), caller, who, id),
  );
  if (app.config.rateLimitPerMinute > 0) {
    const allowances = new Map([[`test pages by ${caller.holderId}`, 30]]);
    await refuseIfSpent(app, allowances, "Too many test pages");
    await countAttempt(app, allowances);
  }
  const incident = withUrl(app, { id: "TEST", title: "This is a test page. Nothing is wrong." });
  const page = { id: randomUUID(), userId: contact.user_id, level: 0, createdAt: app.clock.now(), token: undefined };
  const { error, status_code } = await sendPage(app, contact, { ...page, orgId: caller.orgId, incidents: [incident] });
  return { status: error === null ? "succeeded" : "failed", status_code, error };
}
