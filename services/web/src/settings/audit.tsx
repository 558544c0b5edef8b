import type { AuditEntry } from "@incident-ledger/client";
import { ScrollText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { stringify } from "yaml";
import { PagedList, useDirectory, usePaged } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { Button, type Column, Dialog, Empty, Facts, inWords, Table, Time } from "../ui/index.ts";
import type { Screen } from "./kind/kind.ts";
import { SectionHeader } from "./section-header.tsx";

const VERBS: Record<string, string> = {
  create: "added",
  update: "changed",
  delete: "removed",
  reorder: "order changed",
  end: "ended early",
  start: "started",
  complete: "completed",
};
const NOUNS: Record<string, string> = { org: "Organisation", api_key: "API key" };

function changeOf({ kind, action }: AuditEntry): string {
  return `${NOUNS[kind] ?? inWords(kind)} ${VERBS[action] ?? action}`;
}

/** An entry holds only what was set, so its subject's name may have to come from another entry, or a directory. */
function useKnownNames(entries: AuditEntry[]): Map<unknown, string> {
  const directories = [
    useDirectory("members"),
    useDirectory("teams"),
    useDirectory("services"),
    useDirectory("policies"),
    useDirectory("schedules"),
  ];
  const names = new Map<unknown, string>();
  for (const { data } of [...entries].reverse()) {
    const name = data.name ?? data.email;
    if (typeof name === "string") names.set(data.id, name);
  }
  for (const { value, label } of directories.flatMap(({ data = [] }) => data)) names.set(value, label);
  return names;
}

function Audit(): ReactNode {
  const { organisation } = useClient();
  const list = usePaged(["audit", "list"], "events", (page) => organisation.audit({ ...page, limit: 50 }));
  const names = useKnownNames(list.items);
  const [shown, setShown] = useState<AuditEntry>();
  const byWhom = ({ principal }: AuditEntry): string => names.get(principal.id) ?? principal.name;
  const columns: Column<AuditEntry>[] = [
    {
      header: "Change",
      kind: "title",
      cell: (entry) => (
        <Button variant="ghost" className="settings-entry" aria-haspopup="dialog" onClick={() => setShown(entry)}>
          {changeOf(entry)}
        </Button>
      ),
    },
    { header: "Name", cell: ({ data }) => names.get(data.id) ?? names.get(data.schedule_id) },
    { header: "By", cell: byWhom },
    { header: "When", cell: ({ event_time }) => <Time value={event_time} format="absolute" /> },
  ];
  return (
    <>
      <SectionHeader section={AUDIT} />
      <PagedList list={list} empty={<Empty icon={ScrollText} title="Nothing has changed yet" />}>
        {(rows) => <Table label="Audit" rows={rows} rowKey={({ record_id }) => record_id} columns={columns} />}
      </PagedList>
      {shown && (
        <Dialog wide title={changeOf(shown)} description={names.get(shown.data.id)} onClose={() => setShown(undefined)}>
          <div className="stack">
            <Facts
              facts={{
                By: byWhom(shown),
                When: <Time value={shown.event_time} format="absolute" />,
                Event: <code>{shown.event_type}</code>,
              }}
            />
            <pre>{stringify(shown.data)}</pre>
          </div>
        </Dialog>
      )}
    </>
  );
}

export const AUDIT: Screen = {
  path: "audit",
  title: "Audit",
  description: "Every change of settings, access, rotas and maintenance, newest first.",
  icon: ScrollText,
  scope: "settings.manage",
  element: <Audit />,
};
