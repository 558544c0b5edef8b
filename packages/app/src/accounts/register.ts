import { randomUUID } from "node:crypto";
import { type Database, LOCKS } from "@incident-ledger/database";
import {
  createSetting,
  defaultPolicy,
  ESCALATION_POLICY,
  MEMBER,
  type Member,
  ORGANISATION,
} from "@incident-ledger/domain";
import { emailField, nameField, Refusal } from "@incident-ledger/events";
import { DEFAULT_DELEGATIONS } from "@incident-ledger/policy";
import { sql } from "kysely";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { userAuthor } from "../core/caller.ts";
import { changeSettings } from "../core/execute.ts";
import { findInvitation, join, tokenField } from "./join.ts";
import { hashPassword, newPasswordField } from "./passwords.ts";
import { rememberOrg, type Session, startSession } from "./sessions.ts";

export const registerInput = z.object({
  email: emailField,
  password: newPasswordField,
  name: nameField.nullish(),
  org_name: nameField.nullish(),
  invitation: tokenField.nullish().describe("Joins the inviting organisation instead of making one."),
});

export async function hasAccounts(database: Database): Promise<boolean> {
  return (await database.selectFrom("users").select("id").limit(1).executeTakeFirst()) !== undefined;
}

/** The start of an address is rarely a name: it may be `oncall` or `admin`. */
function defaultOrgName({ name, email }: z.output<typeof registerInput>): string {
  return name ? `${name}'s organisation` : email.replace(/.*@/, "");
}

async function refuseUnlessFirst(transaction: Database): Promise<void> {
  await sql.raw(`select pg_advisory_xact_lock(${LOCKS.registration})`).execute(transaction);
  if (await hasAccounts(transaction)) {
    throw new Refusal("forbidden", "Registration is by invitation only; ask an admin of your organisation for one");
  }
}

async function foundOrganisation(
  app: App,
  transaction: Database,
  user: Pick<Member, "id" | "email" | "name">,
  name: string,
): Promise<Session> {
  const created_at = app.clock.now().toISOString();
  const policy = defaultPolicy(randomUUID(), created_at);
  const org = {
    id: randomUUID(),
    name,
    delegations: DEFAULT_DELEGATIONS,
    default_escalation_policy_id: policy.id,
    created_at,
  };
  const member: Member = { ...user, role: "owner", grants: [], created_at };
  await rememberOrg(app, transaction, user.id, org.id);
  await changeSettings(app, userAuthor(org.id, user), () => [
    createSetting(ORGANISATION, org),
    createSetting(MEMBER, member),
    createSetting(ESCALATION_POLICY, policy),
  ]);
  return startSession(app, transaction, { member, org });
}

/** What `alongside` writes is committed together with the account. */
export async function register(
  app: App,
  input: z.output<typeof registerInput>,
  alongside?: (transaction: Database, userId: string) => Promise<void>,
): Promise<Session> {
  const user = { id: randomUUID(), email: input.email, name: input.name ?? input.email.replace(/@.*/, "") };
  const invited = input.invitation ? await findInvitation(app, input.invitation) : undefined;
  const password_hash = await hashPassword(input.password);

  // The account commits only after the ledger has. A crash between them leaves a member who cannot log in, and never
  // an account without an organisation.
  return app.database.transaction().execute(async (transaction) => {
    // It waits for the ledger. Cut short, it would leave an invitation spent and no account.
    await sql`set local idle_in_transaction_session_timeout = '60s'`.execute(transaction);
    if (!invited && app.config.registration === "first") await refuseUnlessFirst(transaction);
    const inserted = await transaction
      .insertInto("users")
      .values({ ...user, password_hash, created_at: app.clock.now() })
      .onConflict((conflict) => conflict.column("email").doNothing())
      .returning("id")
      .executeTakeFirst();
    if (!inserted) {
      throw new Refusal(
        "email_taken",
        `An account with this e-mail address exists; log in${invited ? " with the invitation" : ""} instead`,
      );
    }
    await alongside?.(transaction, user.id);
    return invited
      ? join(app, transaction, user, invited)
      : foundOrganisation(app, transaction, user, input.org_name ?? defaultOrgName(input));
  });
}
