import type { Contact } from "@incident-ledger/client";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { Button, type Column, Confirm, Loaded, Menu, MenuItem, Notice, Table, type Tone } from "../ui/index.ts";
import { CHANNELS, ContactDialog } from "./contact-dialog.tsx";
import { useContacts } from "./queries.ts";

export function Contacts(): ReactNode {
  const [{ contacts }, mine] = [useClient(), useContacts()];
  const [editing, setEditing] = useState<{ contact?: Contact }>();
  const [deleting, setDeleting] = useState<Contact>();
  const [tested, setTested] = useState<{ tone: Tone; text: string }>();
  const remove = useAction(({ id }: Contact) => contacts.delete("me", id), {
    success: "Contact deleted",
    invalidate: [["contacts"], ["schedules", "now"]],
  });
  const test = useAction(({ id }: Contact) => contacts.test("me", id), {
    onSuccess: ({ error }, { address }) =>
      setTested(error ? { tone: "danger", text: error } : { tone: "success", text: `A test page went to ${address}.` }),
  });
  const columns: Column<Contact>[] = [
    { header: "Address", kind: "title", cell: ({ address }) => address },
    { header: "Channel", cell: ({ type }) => CHANNELS[type].label },
    { header: "When", cell: ({ delay }) => (/^0\D*$/.test(delay) ? "At once" : `After ${delay}`) },
    { header: "Urgencies", cell: ({ urgencies }) => urgencies?.join(", ") ?? "All" },
    {
      header: "Actions",
      kind: "actions",
      cell: (contact) => (
        <>
          <Button busy={test.pending} onClick={() => test.run(contact)}>
            Send a test
          </Button>
          <Menu label={`Actions for ${contact.address}`}>
            <MenuItem onSelect={() => setEditing({ contact })}>Edit</MenuItem>
            <MenuItem danger onSelect={() => setDeleting(contact)}>
              Delete
            </MenuItem>
          </Menu>
        </>
      ),
    },
  ];
  return (
    <div className="stack">
      <Loaded query={mine}>
        {(rows) =>
          rows.length > 0 ? (
            <Table label="My contacts" rows={rows} rowKey={({ id }) => id} columns={columns} />
          ) : (
            <p className="muted">
              You have no contacts yet. Until you do, pages go to your account's email address, if this server can send
              mail.
            </p>
          )
        }
      </Loaded>
      {tested && (
        <Notice tone={tested.tone}>
          <span className="prose">{tested.text}</span>
        </Notice>
      )}
      <div>
        <Button icon={Plus} variant={mine.data?.length === 0 ? "primary" : "secondary"} onClick={() => setEditing({})}>
          Add contact
        </Button>
      </div>
      {editing && <ContactDialog contact={editing.contact} onClose={() => setEditing(undefined)} />}
      {deleting && (
        <Confirm
          title="Delete this contact?"
          action="Delete contact"
          danger
          onConfirm={() => remove.submit(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          It gets no more pages, and the links in earlier ones stop working.
        </Confirm>
      )}
    </div>
  );
}
