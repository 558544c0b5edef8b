import type { CreatedInvitation, Invitation } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { PagedList, useAction, usePaged } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import {
  Button,
  type Column,
  FormDialog,
  inWords,
  ResultDialog,
  Secret,
  Table,
  TextField,
  Time,
} from "../../ui/index.ts";
import { RoleField, useRolesInReach } from "./rights.tsx";

const invalidate = [["invitations"]];

export function Invite({ onClose }: { onClose: () => void }): ReactNode {
  const [made, setMade] = useState<CreatedInvitation>();
  const invite = useAction(useClient().organisation.invite, { invalidate });
  if (made)
    return (
      <ResultDialog title="Invitation created" onClose={onClose}>
        <p>
          {made.mailed
            ? `This link was emailed to ${made.email}.`
            : `No email was sent, so give this link to ${made.email} yourself.`}{" "}
          It works once, for 7 days.
        </p>
        <Secret label="link" value={made.url} />
      </ResultDialog>
    );
  return (
    <FormDialog
      title="Invite someone"
      onClose={onClose}
      onDone={setMade}
      action="Create invitation"
      onSubmit={(text) => invite.submit({ email: text("email"), role: text("role") })}
    >
      <TextField label="Email" name="email" type="email" autoComplete="off" required />
      <RoleField first="member" />
    </FormDialog>
  );
}

export function Invitations(): ReactNode {
  const { organisation } = useClient();
  const roles = useRolesInReach();
  const list = usePaged(["invitations", "list"], "invitations", organisation.listInvitations);
  const withdraw = useAction(organisation.withdrawInvitation, { success: "Invitation withdrawn", invalidate });
  const columns: Column<Invitation>[] = [
    { header: "Email", kind: "title", cell: ({ email }) => email },
    { header: "Role", cell: ({ role }) => inWords(role) },
    { header: "Expires", cell: ({ expires_at }) => <Time value={expires_at} format="date" /> },
    {
      header: "Actions",
      kind: "actions",
      cell: ({ id, email, role }) =>
        roles.includes(role) && (
          <Button aria-label={`Withdraw the invitation of ${email}`} onClick={() => withdraw.run(id)}>
            Withdraw
          </Button>
        ),
    },
  ];
  return (
    <section className="stack tight">
      <h2>Open invitations</h2>
      <PagedList list={list} empty={<p className="muted">Nobody is waiting to join.</p>}>
        {(rows) => <Table label="Open invitations" rows={rows} rowKey={({ id }) => id} columns={columns} />}
      </PagedList>
    </section>
  );
}
