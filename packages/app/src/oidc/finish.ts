import type { Database, Tables } from "@incident-ledger/database";
import { Refusal } from "@incident-ledger/events";
import { sha256 } from "@incident-ledger/ledger";
import { z } from "zod";
import { asWrong, checkPassword, type User } from "../accounts/check-password.ts";
import { tokenField } from "../accounts/join.ts";
import { enterAs } from "../accounts/login.ts";
import { passwordField } from "../accounts/passwords.ts";
import { register } from "../accounts/register.ts";
import type { Session } from "../accounts/sessions.ts";
import type { App } from "../core/app.ts";
import { newSecret } from "../core/secret.ts";
import { requireOidc } from "./provider.ts";

export const finishSignOnInput = z.object({
  invitation: tokenField.nullish().describe("Accepts this invitation too."),
  password: passwordField.nullish().describe("Of the account that has the address already; needed once, after a 409."),
});
type Input = z.output<typeof finishSignOnInput>;
type SignOn = Tables["sign_ons"];

function expired(): Refusal {
  return new Refusal("not_authorized", "The sign-in has expired, or was begun in another browser; begin again");
}

async function spend({ database }: App, { ticket_hash }: SignOn): Promise<void> {
  const { numDeletedRows } = await database
    .deleteFrom("sign_ons")
    .where("ticket_hash", "=", ticket_hash)
    .executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) throw expired();
}

/** An account has one identity at a provider: a new one takes the place of the old. */
async function link(app: App, database: Database, { issuer, subject }: SignOn, user_id: string): Promise<void> {
  const created_at = app.clock.now();
  await database
    .insertInto("identities")
    .values({ issuer, subject, user_id, created_at })
    .onConflict((conflict) => conflict.columns(["user_id", "issuer"]).doUpdateSet({ subject, created_at }))
    .execute();
}

function linkedUser({ database }: App, { issuer, subject }: SignOn): Promise<User | undefined> {
  return database
    .selectFrom("identities")
    .innerJoin("users", "users.id", "identities.user_id")
    .selectAll("users")
    .where((where) => where.and({ issuer, subject }))
    .executeTakeFirst();
}

/**
 * Registering proves no address, so the account may be a stranger's, who would keep its password and watch whatever the
 * address's owner did there. Only someone who has both the address and the password may join the two.
 */
async function proveOwnership(app: App, email: string, { password }: Input, address: string): Promise<void> {
  if (!password)
    throw new Refusal("email_taken", `An account has the address ${email}; give its password once to link it`, {
      email,
    });
  await checkPassword(app, email, password, address).catch(asWrong("password"));
}

async function firstSignOn(app: App, signOn: SignOn, input: Input, address: string): Promise<Session> {
  const { email, name } = signOn;
  if (email === null)
    throw new Refusal("forbidden", "The provider gave no verified e-mail address; verify yours there, and begin again");
  const user = await app.database.selectFrom("users").selectAll().where("email", "=", email).executeTakeFirst();
  if (user) await proveOwnership(app, email, input, address);
  await spend(app, signOn);
  if (!user) {
    // Nobody knows this password. A reset gives the account one.
    const account = { email, name, password: newSecret(), invitation: input.invitation };
    return register(app, account, (transaction, userId) => link(app, transaction, signOn, userId));
  }
  await link(app, app.database, signOn, user.id);
  return enterAs(app, user, input.invitation);
}

/** Trades a ticket for a session, once. The ticket outlasts a missing or wrong password. */
export async function finishSignOn(app: App, ticket: string, input: Input, address: string): Promise<Session> {
  requireOidc(app);
  const signOn = await app.database
    .selectFrom("sign_ons")
    .selectAll()
    .where("ticket_hash", "=", sha256(ticket))
    .where("expires_at", ">", app.clock.now())
    .executeTakeFirst();
  if (!signOn) throw expired();
  const user = await linkedUser(app, signOn);
  if (!user) return firstSignOn(app, signOn, input, address);
  await spend(app, signOn);
  return enterAs(app, user, input.invitation);
}
