import type { Member } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { useAction } from "../../data/index.ts";
import { type Scope, useClient, useMe } from "../../session/index.ts";
import { Confirm, FormDialog } from "../../ui/index.ts";
import { RoleField, ScopeChoices } from "./rights.tsx";

export interface MemberDialogProps {
  member: Member;
  onClose: () => void;
}

const invalidate = [["members"], ["me"]];

/** The scopes that the member's role lacks, and that the user may give or take because they hold them. */
export function grantable({ scopes, grants }: Member, mine: readonly Scope[]): Scope[] {
  return mine.filter((scope) => grants.includes(scope) || !scopes.includes(scope));
}

export function ChangeRole({ member, onClose }: MemberDialogProps): ReactNode {
  const { members } = useClient();
  const isMe = useMe().id === member.id;
  const save = useAction((role: string) => members.setRole(member.id, role), {
    success: "Role changed",
    // One who steps down may no longer list the members.
    invalidate: isMe ? [["me"]] : invalidate,
  });
  return (
    <FormDialog
      title={`Change the role of ${member.name}`}
      description={isMe && "You cannot raise your own role again."}
      onClose={onClose}
      action="Change role"
      onSubmit={(text) => save.submit(text("role"))}
    >
      <RoleField first={member.role} />
    </FormDialog>
  );
}

export function ChangeGrants({ member, onClose }: MemberDialogProps): ReactNode {
  const { members } = useClient();
  const scopes = grantable(member, useMe().scopes);
  const save = useAction(
    async (wanted: unknown[]) => {
      // Read again, so that a second try after a failure does only what is left.
      const { grants } = await members.get(member.id);
      for (const scope of scopes) {
        if (wanted.includes(scope) && !grants.includes(scope)) await members.grant(member.id, scope);
        if (!wanted.includes(scope) && grants.includes(scope)) await members.withdraw(member.id, scope);
      }
    },
    { success: "Permissions saved", invalidate },
  );
  return (
    <FormDialog
      wide
      title={`Extra permissions of ${member.name}`}
      description="These come on top of the role, and stay when it changes."
      onClose={onClose}
      action="Save permissions"
      onSubmit={(_, data) => save.submit(data.getAll("scope"))}
    >
      <ScopeChoices scopes={scopes} chosen={member.grants} />
    </FormDialog>
  );
}

export function RemoveMember({ member, onClose }: MemberDialogProps): ReactNode {
  const { members } = useClient();
  const remove = useAction(() => members.remove(member.id), {
    success(rotations) {
      const schedules = [...new Set(rotations.map(({ schedule_name }) => schedule_name))].join(", ");
      return `${member.name} was removed${schedules && `, and taken off ${schedules}`}`;
    },
    invalidate: [["members"], ["teams"], ["schedules"], ["invitations"], ["api-keys"]],
  });
  return (
    <Confirm
      title={`Remove ${member.name}?`}
      action="Remove member"
      danger
      onConfirm={() => remove.submit()}
      onClose={onClose}
    >
      They lose access at once, and leave their teams and on-call rotations. Their personal keys, connections and open
      invitations end too.
    </Confirm>
  );
}
