import type { Named } from "@incident-ledger/client";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Route, Routes } from "react-router";
import { Deletion, useOne } from "../../resource/index.ts";
import { RequireScope, useCan } from "../../session/index.ts";
import { Button, Card, Facts, LinkButton, Loaded, NotFound, PageHeader, Time } from "../../ui/index.ts";
import { Editor } from "./editor.tsx";
import { addressOf, type Kind, resourceOf, type Screen } from "./kind.ts";
import { List } from "./list.tsx";

type Props<Value extends Named, Draft extends { name: string }> = { kind: Kind<Value, Draft> };

function One<Value extends Named, Draft extends { name: string }>({
  kind,
  editing,
}: Props<Value, Draft> & { editing?: boolean }): ReactNode {
  const query = useOne(resourceOf(kind), editing ? "editing" : "one");
  return (
    <Loaded query={query}>
      {(value) =>
        editing ? <Editor key={value.id} kind={kind} saved={value} /> : <Overview kind={kind} value={value} />
      }
    </Loaded>
  );
}

function Overview<Value extends Named, Draft extends { name: string }>({
  kind,
  value,
}: Props<Value, Draft> & { value: Value & { description?: string | null } }): ReactNode {
  const [deleting, setDeleting] = useState(false);
  const actions = useCan(kind.change ?? "settings.manage") && (
    <>
      <Button icon={Trash2} onClick={() => setDeleting(true)}>
        Delete
      </Button>
      {!kind.isFinal?.(value) && (
        <LinkButton variant="primary" icon={Pencil} to={addressOf(kind, value.id, "edit")}>
          Edit
        </LinkButton>
      )}
    </>
  );
  const facts = Object.fromEntries(kind.columns.map(({ header, cell }) => [header, cell(value)]));
  return (
    <div className="stack">
      <PageHeader
        title={value.name}
        description={value.description}
        back={{ to: addressOf(kind), label: kind.title }}
        actions={actions}
      />
      <Card>
        <Facts facts={{ ...facts, Created: <Time value={value.created_at} format="date" /> }} />
      </Card>
      {kind.Details && <kind.Details value={value} />}
      {deleting && (
        <Deletion
          resource={resourceOf(kind)}
          value={value}
          leaveTo={addressOf(kind)}
          onClose={() => setDeleting(false)}
        >
          {kind.onDeletion}
        </Deletion>
      )}
    </div>
  );
}

export function screenOf<Value extends Named, Draft extends { name: string }>(kind: Kind<Value, Draft>): Screen {
  const { create = "settings.manage", change = "settings.manage" } = kind;
  const creating = (
    <RequireScope scope={create}>
      <Editor kind={kind} />
    </RequireScope>
  );
  const editing = (
    <RequireScope scope={change}>
      <One kind={kind} editing />
    </RequireScope>
  );
  const element = (
    <Routes key={kind.path}>
      <Route index element={<List kind={kind} />} />
      <Route path="new" element={creating} />
      <Route path=":id" element={<One kind={kind} />} />
      <Route path=":id/edit" element={editing} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
  return { ...kind, element };
}
