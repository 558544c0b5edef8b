import type { Member } from "@incident-ledger/client";
import { CircleUser, ShieldCheck, ShieldPlus, UserMinus, UserPlus } from "lucide-react";
import { type ComponentType, type ReactNode, useState } from "react";
import { PagedList, usePaged } from "../../data/index.ts";
import { useClient, useMe } from "../../session/index.ts";
import { abridged, Badge, Button, type Column, inWords, Menu, MenuItem, Table, Time } from "../../ui/index.ts";
import type { Screen } from "../kind/kind.ts";
import { SectionHeader } from "../section-header.tsx";
import { Invitations, Invite } from "./invitations.tsx";
import { ChangeGrants, ChangeRole, grantable, type MemberDialogProps, RemoveMember } from "./member-dialogs.tsx";
import { SCOPES, useRolesInReach } from "./rights.tsx";

function Members(): ReactNode {
  const me = useMe();
  const roles = useRolesInReach();
  const list = usePaged(["members", "list"], "members", useClient().members.list);
  const [inviting, setInviting] = useState(false);
  const [open, setOpen] = useState<{ Dialog: ComponentType<MemberDialogProps>; member: Member }>();

  function menuOf(member: Member): ReactNode {
    const inReach = roles.includes(member.role);
    const items = [
      { label: "Change role", icon: ShieldCheck, Dialog: ChangeRole, shown: inReach },
      {
        label: "Extra permissions",
        icon: ShieldPlus,
        Dialog: ChangeGrants,
        shown: grantable(member, me.scopes).length > 0,
      },
      { label: "Remove", icon: UserMinus, Dialog: RemoveMember, shown: inReach && member.id !== me.id },
    ].filter(({ shown }) => shown);
    if (items.length === 0) return null;
    return (
      <Menu label={`Actions for ${member.name}`}>
        {items.map(({ label, icon, Dialog }) => (
          <MenuItem
            key={label}
            icon={icon}
            danger={Dialog === RemoveMember}
            onSelect={() => setOpen({ Dialog, member })}
          >
            {label}
          </MenuItem>
        ))}
      </Menu>
    );
  }
  const columns: Column<Member>[] = [
    {
      header: "Name",
      kind: "title",
      cell: ({ id, name, email }) => (
        <>
          {name} {id === me.id && <Badge>You</Badge>}
          <span className="hint">{email}</span>
        </>
      ),
    },
    { header: "Role", cell: ({ role }) => inWords(role) },
    { header: "May also", cell: ({ grants }) => abridged(grants.map((scope) => SCOPES[scope])) || null },
    { header: "Joined", hideOnPhone: true, cell: ({ created_at }) => <Time value={created_at} format="date" /> },
    { header: "Actions", kind: "actions", cell: menuOf },
  ];
  return (
    <>
      <SectionHeader section={MEMBERS}>
        <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
          Invite
        </Button>
      </SectionHeader>
      <PagedList list={list} empty={null}>
        {(rows) => <Table label="Members" rows={rows} rowKey={({ id }) => id} columns={columns} />}
      </PagedList>
      <Invitations />
      {inviting && <Invite onClose={() => setInviting(false)} />}
      {open && <open.Dialog member={open.member} onClose={() => setOpen(undefined)} />}
    </>
  );
}

export const MEMBERS: Screen = {
  path: "members",
  title: "Members",
  description: "Who can log in, and what each may do.",
  icon: CircleUser,
  scope: "members.manage",
  element: <Members />,
};
