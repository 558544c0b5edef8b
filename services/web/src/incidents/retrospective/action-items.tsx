import type { ActionItem, Retrospective } from "@incident-ledger/client";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Picker, useNames } from "../../data/index.ts";
import { Badge, Button, Card, Checkbox, FormDialog, Menu, MenuItem, TextField, Time } from "../../ui/index.ts";
import { useEdit } from "./use-edit.ts";

type Item = Partial<ActionItem>;

export function ActionItems({ retrospective, mayEdit }: { retrospective: Retrospective; mayEdit: boolean }): ReactNode {
  const items = retrospective.action_items;
  const nameOf = useNames("members");
  const edit = useEdit(retrospective);
  const [draft, setDraft] = useState<Item>();
  // The API takes the whole list, in which a bare id leaves its item as it is.
  const ids: Item[] = items.map(({ id }) => ({ id }));
  const withItem = (item: Item): { action_items: Item[] } => ({
    action_items: item.id ? ids.map((other) => (other.id === item.id ? item : other)) : [...ids, item],
  });
  return (
    <Card
      title="Action items"
      actions={
        mayEdit && (
          <Button icon={Plus} onClick={() => setDraft({})}>
            Add item
          </Button>
        )
      }
    >
      {items.length === 0 && <p className="muted">None yet. What would keep this from happening again?</p>}
      <ul className="plain-list incident-items">
        {items.map(({ id, title, owner_id, due_date, status }) => (
          <li key={id} className="row">
            <div className="grow">
              <Checkbox
                label={title}
                hint={
                  <>
                    {nameOf(owner_id) ?? "No owner"}
                    {due_date && (
                      <>
                        {" "}
                        · due <Time value={`${due_date}T00:00`} format="date" />
                      </>
                    )}
                  </>
                }
                checked={status === "done"}
                disabled={!mayEdit}
                onChange={(done) => edit.pending || edit.run(withItem({ id, status: done ? "done" : "open" }))}
              />
            </div>
            {status === "done" && <Badge tone="success">Done</Badge>}
            {mayEdit && (
              <Menu label={`Options for ${title}`}>
                <MenuItem icon={Pencil} onSelect={() => setDraft({ id, title, owner_id, due_date })}>
                  Edit
                </MenuItem>
                <MenuItem
                  icon={Trash2}
                  danger
                  onSelect={() => edit.run({ action_items: ids.filter((other) => other.id !== id) })}
                >
                  Remove
                </MenuItem>
              </Menu>
            )}
          </li>
        ))}
      </ul>
      {draft && (
        <FormDialog
          title={draft.id ? "Edit the action item" : "Add an action item"}
          action="Save"
          onSubmit={(text) =>
            edit.submit(withItem({ ...draft, title: text("title"), due_date: text("due_date") || null }))
          }
          onClose={() => setDraft(undefined)}
        >
          <TextField label="What needs doing" name="title" required defaultValue={draft.title} />
          <Picker
            kind="members"
            label="Owner"
            placeholder="Nobody yet"
            value={draft.owner_id ?? ""}
            onChange={(owner) => setDraft({ ...draft, owner_id: owner || null })}
          />
          <TextField label="Due" name="due_date" type="date" defaultValue={draft.due_date ?? ""} />
        </FormDialog>
      )}
    </Card>
  );
}
