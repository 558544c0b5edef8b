import type { Tables } from "@incident-ledger/database";
import { invalid, Refusal } from "@incident-ledger/events";
import type { App } from "../core/app.ts";
import { isPassword } from "./passwords.ts";
import { countAttempt, forgetAttempts, refuseIfSpent } from "./throttle.ts";

export type User = Tables["users"];

/** The tight limit is on the pair, so that a stranger's guesses do not lock a responder out. */
function allowancesOf(email: string, address: string): Map<string, number> {
  return new Map([
    [`login ${email} from ${address}`, 10],
    [`login ${email}`, 100],
    [`login from ${address}`, 100],
  ]);
}

/** The count for the address alone stays, or a guesser could clear it with an account of their own. */
export function forgiveFailedLogins(app: App, email: string, address: string): Promise<void> {
  return forgetAttempts(app, [`login ${email} from ${address}`, `login ${email}`]);
}

/** Guesses at one account take turns, so that a burst of them cannot outrun the count. */
export function checkPassword(app: App, email: string, password: string, address: string): Promise<User> {
  const allowances = allowancesOf(email, address);
  return app.turns.take(`login ${email}`, async () => {
    await refuseIfSpent(app, allowances, "Too many failed logins");
    const user = await app.database.selectFrom("users").selectAll().where("email", "=", email).executeTakeFirst();
    if ((await isPassword(password, user?.password_hash)) && user) return user;
    await countAttempt(app, allowances);
    throw new Refusal("not_authorized", "The e-mail address or the password is wrong");
  });
}

/** For a password that is a field of some other request, where a 401 would tell the client that its token is bad. */
export function asWrong(field: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof Refusal && error.code === "not_authorized" ? invalid(field, "is wrong") : error;
  };
}
