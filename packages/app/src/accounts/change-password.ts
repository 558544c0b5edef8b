import { CONNECTION, connectionsOf, deleteSetting, MEMBER, settingsOf, updateSetting } from "@incident-ledger/domain";
import { Refusal } from "@incident-ledger/events";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { type Caller, requirePerson, userAuthor } from "../core/caller.ts";
import { changeSettings } from "../core/execute.ts";
import { asWrong, checkPassword } from "./check-password.ts";
import { hashPassword, newPasswordField, passwordField } from "./passwords.ts";
import { findMembership, membershipsOf, type Session, startSession } from "./sessions.ts";

export const changePasswordInput = z.object({ current_password: passwordField, new_password: newPasswordField });

/** Whoever knew the old password may be logged in, so every session, access token and connection of the user's ends. */
export async function replacePassword(app: App, userId: string, password: string): Promise<void> {
  const password_hash = await hashPassword(password);
  await app.database.transaction().execute(async (transaction) => {
    await transaction.updateTable("users").set({ password_hash }).where("id", "=", userId).execute();
    await transaction.deleteFrom("sessions").where("user_id", "=", userId).execute();
    await transaction.deleteFrom("password_resets").where("user_id", "=", userId).execute();
  });
  const password_changed_at = app.clock.now().toISOString();
  for (const { org, member } of await membershipsOf(app, userId)) {
    await changeSettings(app, userAuthor(org.id, member), (settings) =>
      settingsOf(settings, MEMBER).has(userId)
        ? [
            ...updateSetting(MEMBER, member, { password_changed_at }),
            ...connectionsOf(settings, userId).map((connection) => deleteSetting(CONNECTION, connection)),
          ]
        : [],
    );
  }
}

/** Gives a new session, since the caller's own has ended too. */
export async function changePassword(
  app: App,
  caller: Caller,
  input: z.output<typeof changePasswordInput>,
  address: string,
): Promise<Session> {
  const userId = requirePerson(caller);
  await checkPassword(app, caller.principal.name, input.current_password, address).catch(asWrong("current_password"));
  await replacePassword(app, userId, input.new_password);
  const membership = await findMembership(app, userId, caller.orgId);
  if (!membership)
    throw new Refusal("not_authorized", "The password is changed, but you are no longer a member of this organisation");
  return startSession(app, app.database, membership);
}
