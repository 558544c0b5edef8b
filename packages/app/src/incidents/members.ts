import { INCIDENT, MEMBER, referenceTo, resolveReferences, settingsOf } from "@incident-ledger/domain";
import { Refusal } from "@incident-ledger/events";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { type Listed, type PagingQuery, pageOf } from "../core/paging.ts";
import { requireMember, type UserView } from "../organisation/members.ts";
import { commandIncident, visibleIncident } from "./command.ts";
import { streamOf } from "./get.ts";

export const incidentMemberInput = z.object({ user_id: referenceTo(MEMBER) });

export async function listIncidentMembers(
  app: App,
  caller: Caller,
  id: string,
  paging: PagingQuery,
): Promise<Listed<"members", UserView>> {
  authorise(caller, "incidents.read");
  const { state } = await app.states.load(INCIDENT, streamOf(caller, id));
  visibleIncident(caller, state, id);
  const known = settingsOf(await app.states.settings(caller.orgId), MEMBER);
  const { members, next_cursor } = pageOf(
    app,
    "members",
    state.outline.access.members.flatMap((userId) => known.get(userId) ?? []),
    paging,
  );
  return { members: members.map((member) => ({ id: member.id, name: member.name })), next_cursor };
}

/** Who may see an incident can change after it is closed: its review comes then. */
export async function addIncidentMember(
  app: App,
  caller: Caller,
  id: string,
  input: z.output<typeof incidentMemberInput>,
): Promise<UserView> {
  authorise(caller, "incidents.respond");
  const settings = await app.states.settings(caller.orgId);
  // Looked up only once the incident is found, so that a hidden one is 404 whatever the body says.
  const member = (): UserView =>
    requireMember(settings, caller, resolveReferences(settings, input, undefined, caller.userId).user_id);
  await commandIncident(app, caller, id, (_, { outline }) => {
    const { id: user_id, name } = member();
    return outline.access.members.includes(user_id)
      ? []
      : [{ type: "im.member.add", data: { user_id, title: `Member Added: ${name}` } }];
  });
  const added = member();
  return { id: added.id, name: added.name };
}

export async function removeIncidentMember(app: App, caller: Caller, id: string, who: string): Promise<void> {
  authorise(caller, "incidents.respond");
  const { id: user_id, name } = requireMember(await app.states.settings(caller.orgId), caller, who);
  await commandIncident(app, caller, id, (_, { outline }) => {
    if (!outline.access.members.includes(user_id))
      throw new Refusal("not_found", `${name} is not a member of this incident`);
    return [{ type: "im.member.remove", data: { user_id, title: `Member Removed: ${name}` } }];
  });
}
