import { randomUUID } from "node:crypto";
import {
  deleteSetting,
  INVITATION,
  type Invitation,
  invite,
  isOpenInvitation,
  ORGANISATION,
  requireRank,
  requireSetting,
  settingsOf,
} from "@incident-ledger/domain";
import { emailField } from "@incident-ledger/events";
import { authorise, ROLES } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { changeSettings } from "../core/execute.ts";
import { mailOnce } from "../core/mail.ts";
import { type Listed, type PagingQuery, pageOf } from "../core/paging.ts";
import { roleField, standingIn } from "./members.ts";

export const invitationInput = z.object({ email: emailField, role: roleField.default("member") });
export const invitationSchema = z.object({
  id: z.uuid(),
  email: z.string(),
  role: z.enum(ROLES),
  created_by: z.uuid(),
  expires_at: z.string(),
  created_at: z.string(),
});
export const createdInvitationSchema = invitationSchema.extend({
  token: z.string(),
  url: z.string(),
  mailed: z.boolean(),
});
export type CreatedInvitation = z.output<typeof createdInvitationSchema>;

const VALID_DAYS = 7;

/** The command in the mail is pasted into a shell, and an address may hold `'`, `&` or `$`. */
function shellWord(text: string): string {
  return /^[\w@.+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export async function createInvitation(
  app: App,
  caller: Caller,
  { email, role }: z.output<typeof invitationInput>,
): Promise<CreatedInvitation> {
  authorise(caller, "members.manage");
  const now = app.clock.now();
  const expires_at = new Date(now.getTime() + VALID_DAYS * 86_400_000).toISOString();
  const invitation: Invitation = {
    id: randomUUID(),
    email,
    role,
    created_by: caller.principal.id,
    expires_at,
    created_at: now.toISOString(),
  };
  const token = await app.tokens.mint("invitation", caller.orgId, invitation.id);
  const changed = await changeSettings(app, caller, (settings) =>
    invite(settings, standingIn(app, settings, caller), invitation),
  );

  const { publicUrl } = app.config;
  // A fragment is never sent, so the token reaches no proxy's log.
  const url = `${publicUrl}/invitation#${token}`;
  const { name } = requireSetting(changed, ORGANISATION, caller.orgId);
  const text = `${caller.actor} invites you to ${name} on Incident Ledger, with the role ${role}.

${url}

The link works once, for ${VALID_DAYS} days. On the command line:

  incidents register --url ${publicUrl} --email ${shellWord(email)} --invitation ${token}

If you already have an account there, write \`login\` in place of \`register\`.
`;
  return {
    ...invitation,
    token,
    url,
    mailed: await mailOnce(app, { to: email, subject: `Join ${name} on Incident Ledger`, text }),
  };
}

export async function listInvitations(
  app: App,
  caller: Caller,
  paging: PagingQuery,
): Promise<Listed<"invitations", Invitation>> {
  authorise(caller, "members.manage");
  const now = app.clock.now();
  const settings = await app.states.settings(caller.orgId);
  const all = [...settingsOf(settings, INVITATION).values()];
  return pageOf(
    app,
    "invitations",
    all.filter((invitation) => isOpenInvitation(settings, invitation, now)),
    paging,
  );
}

export async function withdrawInvitation(app: App, caller: Caller, id: string): Promise<void> {
  authorise(caller, "members.manage");
  await changeSettings(app, caller, (settings) => {
    const invitation = requireSetting(settings, INVITATION, id);
    requireRank(settings, standingIn(app, settings, caller), invitation.role);
    return [deleteSetting(INVITATION, invitation)];
  });
}
