import {
  DAY_MS,
  gapsIn,
  MEMBER,
  type Member,
  type Settings,
  settingsOf,
  shiftsIn,
  type WholeContact,
} from "@incident-ledger/domain";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { missingSetUp } from "../paging/channels.ts";
import { contactsOf } from "../paging/contacts-of.ts";
import { readCovers } from "./covers.ts";
import { allSchedules, inRfc3339 } from "./shifts.ts";

export const warningSchema = z.object({
  kind: z.enum(["gap", "unreachable"]),
  message: z.string(),
  schedule_id: z.uuid(),
  user_id: z.uuid().nullable(),
  start: z.string(),
  end: z.string(),
});
export type OnCallWarning = z.output<typeof warningSchema>;

const AHEAD_MS = 14 * DAY_MS;

/** Why none of the member's contacts can work, or undefined if one can. */
async function whyUnreachable(app: App, settings: Settings, member: Member): Promise<string | undefined> {
  const contacts = await Promise.all(contactsOf(settings, member).map((one) => app.sealed.open<WholeContact>(one)));
  const missing = contacts.map((contact) => missingSetUp(app, settings, contact));
  return missing.includes(undefined) ? undefined : [...new Set(missing)].join("; ");
}

/** In the next two weeks: each schedule's first gap, and each person on call whom no configured channel can reach. */
export async function listOnCallWarnings(app: App, caller: Caller): Promise<OnCallWarning[]> {
  authorise(caller, "incidents.read");
  const settings = await app.states.settings(caller.orgId);
  const range = { start: app.clock.now().getTime(), end: app.clock.now().getTime() + AHEAD_MS };
  const covers = await readCovers(app, caller.orgId, await allSchedules(app, caller.orgId));
  const ofEach = covers.map(async (cover) => {
    const { id: schedule_id, name } = cover.schedule;
    const shifts = shiftsIn(cover, range);
    const gaps = gapsIn(shifts, range).map(inRfc3339);
    const warnings = gaps.slice(0, 1).map((gap): OnCallWarning => {
      const more = gaps.length > 1 ? `, and at ${gaps.length - 1} more times within two weeks` : "";
      return {
        kind: "gap",
        message: `Nobody is on call in ${name} from ${gap.start} to ${gap.end}${more}`,
        schedule_id,
        user_id: null,
        ...gap,
      };
    });
    for (const member of settingsOf(settings, MEMBER).values()) {
      const shift = shifts.find(({ user_id }) => user_id === member.id);
      const why = shift && (await whyUnreachable(app, settings, member));
      if (!shift || !why) continue;
      const { start, end } = inRfc3339(shift);
      const message = `${member.name} is on call in ${name} from ${start}, and cannot be reached: ${why}`;
      warnings.push({ kind: "unreachable", message, schedule_id, user_id: member.id, start, end });
    }
    return warnings;
  });
  return (await Promise.all(ofEach)).flat();
}
