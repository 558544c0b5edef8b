import { MEMBER, settingsOf, updateSetting } from "@incident-ledger/domain";
import { nameField } from "@incident-ledger/events";
import { ROLES, SCOPES } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { type Caller, requirePerson, userAuthor } from "../core/caller.ts";
import { changeSettings } from "../core/execute.ts";
import { membershipsOf } from "./sessions.ts";

export const meSchema = z.object({
  id: z.uuid(),
  email: z.string().nullable(),
  name: z.string(),
  org_id: z.uuid(),
  role: z.enum(ROLES).nullable(),
  scopes: z.array(z.enum(SCOPES)),
});
export type Me = z.output<typeof meSchema>;

export const renameInput = z.object({ name: nameField });

/** A personal key answers as its user, with its own scopes. An organisation's key answers as itself. */
export async function describeCaller(app: App, caller: Caller): Promise<Me> {
  const member = settingsOf(await app.states.settings(caller.orgId), MEMBER).get(caller.userId ?? "");
  const { id, name } = member ?? caller.principal;
  return {
    id,
    email: member?.email ?? null,
    name,
    org_id: caller.orgId,
    role: caller.role,
    scopes: [...caller.scopes],
  };
}

/** A user has one name, in all of their organisations. */
export async function renameCaller(app: App, caller: Caller, name: string): Promise<Me> {
  const userId = requirePerson(caller);
  await app.database.updateTable("users").set({ name }).where("id", "=", userId).execute();
  for (const { org, member } of await membershipsOf(app, userId)) {
    await changeSettings(app, userAuthor(org.id, member), (settings) => {
      const current = settingsOf(settings, MEMBER).get(userId);
      return current ? updateSetting(MEMBER, current, { name }) : [];
    });
  }
  return describeCaller(app, caller);
}
