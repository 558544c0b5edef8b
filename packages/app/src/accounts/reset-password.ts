import type { Database } from "@incident-ledger/database";
import { emailField, invalid, Refusal } from "@incident-ledger/events";
import { sha256 } from "@incident-ledger/ledger";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { mailOnce } from "../core/mail.ts";
import { newSecret } from "../core/secret.ts";
import { replacePassword } from "./change-password.ts";
import { forgiveFailedLogins } from "./check-password.ts";
import { tokenField } from "./join.ts";
import { newPasswordField } from "./passwords.ts";
import { countAttempt, refuseIfSpent } from "./throttle.ts";

export const forgotPasswordInput = z.object({ email: emailField });
export const resetPasswordInput = z.object({ token: tokenField, password: newPasswordField });

const VALID_MS = 3_600_000;

/** Needs only the database, so that an operator can do it without an account. Undefined for an unknown address. */
export async function issueResetToken(database: Database, email: string, now: Date): Promise<string | undefined> {
  const user = await database.selectFrom("users").select("id").where("email", "=", email).executeTakeFirst();
  if (!user) return undefined;
  const token = `ilp_${newSecret()}`;
  await database.deleteFrom("password_resets").where("expires_at", "<=", now).execute();
  await database
    .insertInto("password_resets")
    .values({ token_hash: sha256(token), user_id: user.id, expires_at: new Date(now.getTime() + VALID_MS) })
    .execute();
  return token;
}

/** In the fragment, which a browser sends to no server or proxy. */
export function resetLink(publicUrl: string, token: string): string {
  return `${publicUrl}/reset-password#${token}`;
}

async function mailResetToken(app: App, email: string): Promise<void> {
  const token = await issueResetToken(app.database, email, app.clock.now());
  if (token === undefined) return;
  const text = `Someone asked to reset your password at ${app.config.publicUrl}. If it was you, open this within an hour:

  ${resetLink(app.config.publicUrl, token)}

Or run:

  incidents user reset-password --url ${app.config.publicUrl} --token ${token}

If it was not, do nothing. Your password stays as it is.
`;
  await mailOnce(app, { to: email, subject: "Reset your Incident Ledger password", text });
}

/** Answers alike, and as quickly, whether or not the account exists. */
export async function forgotPassword(app: App, email: string, address: string): Promise<void> {
  if (!app.mailer)
    throw new Refusal(
      "forbidden",
      "This server sends no mail (SMTP_URL); ask its operator to run `incidents user reset-token`",
    );
  if (app.config.rateLimitPerMinute > 0) {
    const allowances = new Map([
      [`reset ${email}`, 5],
      [`reset from ${address}`, 50],
    ]);
    await refuseIfSpent(app, allowances, "Too many password resets were asked for");
    await countAttempt(app, allowances);
  }
  mailResetToken(app, email).catch(() => app.log.warn({}, "A password reset could not be prepared"));
}

/** Whoever forgot a password has usually guessed at it first, and must not stay locked out for that. */
export async function resetPassword(
  app: App,
  { token, password }: z.output<typeof resetPasswordInput>,
  address: string,
): Promise<void> {
  const reset = await app.database
    .deleteFrom("password_resets")
    .where("token_hash", "=", sha256(token))
    .where("expires_at", ">", app.clock.now())
    .returning("user_id")
    .executeTakeFirst();
  if (!reset) throw invalid("token", "is unknown, expired or already used; ask for a new one");
  await replacePassword(app, reset.user_id, password);
  const { email } = await app.database
    .selectFrom("users")
    .select("email")
    .where("id", "=", reset.user_id)
    .executeTakeFirstOrThrow();
  await forgiveFailedLogins(app, email, address);
}
