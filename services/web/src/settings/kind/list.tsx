import type { Named } from "@incident-ledger/client";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { Deletion, ResourceList } from "../../resource/index.ts";
import { useCan } from "../../session/index.ts";
import { type Column, Menu, MenuItem } from "../../ui/index.ts";
import { addressOf, type Kind, resourceOf, TO_SETTINGS } from "./kind.ts";

export function List<Value extends Named, Draft extends { name: string }>({
  kind,
}: {
  kind: Kind<Value, Draft>;
}): ReactNode {
  const navigate = useNavigate();
  const resource = resourceOf(kind);
  const [deleting, setDeleting] = useState<Value>();
  const mayCreate = useCan(kind.create ?? "settings.manage");
  const mayChange = useCan(kind.change ?? "settings.manage");

  const actions: Column<Value> = {
    header: "Actions",
    kind: "actions",
    cell: (value) => (
      <Menu label={`Actions for ${value.name}`}>
        {!kind.isFinal?.(value) && (
          <MenuItem icon={Pencil} onSelect={() => navigate(addressOf(kind, value.id, "edit"))}>
            Edit
          </MenuItem>
        )}
        <MenuItem icon={Trash2} danger onSelect={() => setDeleting(value)}>
          Delete
        </MenuItem>
      </Menu>
    ),
  };
  return (
    <>
      <ResourceList
        resource={resource}
        back={TO_SETTINGS}
        columns={mayChange ? [...kind.columns, actions] : kind.columns}
        mayCreate={mayCreate}
        advice={mayCreate ? `Choose “New ${kind.noun}” to add the first.` : "Ask an admin to add the first."}
      />
      {deleting && (
        <Deletion resource={resource} value={deleting} onClose={() => setDeleting(undefined)}>
          {kind.onDeletion}
        </Deletion>
      )}
    </>
  );
}
