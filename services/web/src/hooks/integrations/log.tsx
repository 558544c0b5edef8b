import type { IntegrationLog } from "@incident-ledger/client";
import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { PagedList, usePaged, usePoll } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { type Column, Empty, inWords, StatusBadge, Table, Time } from "../../ui/index.ts";

const COLUMNS: Column<IntegrationLog>[] = [
  {
    header: "Action",
    kind: "title",
    cell: ({ action, error }) => (
      <>
        {inWords(action)}
        <span className="hint">{error}</span>
      </>
    ),
  },
  { header: "Outcome", cell: ({ outcome }) => <StatusBadge status={outcome} /> },
  { header: "Direction", cell: ({ direction }) => (direction === "in" ? "Inbound" : "Outbound") },
  { header: "Incident", cell: ({ incident_id: id }) => id && <Link to={`/incidents/${id}`}>{id}</Link> },
  { header: "Time", cell: ({ time }) => <Time value={time} /> },
];

export function Log({ integrationId }: { integrationId: string }): ReactNode {
  const { integrations } = useClient();
  const key = ["integrations", "logs", integrationId];
  const list = usePaged(key, "logs", (page) => integrations.logs(integrationId, page));
  usePoll(key);
  return (
    <section className="stack">
      <h2>Log</h2>
      <PagedList
        list={list}
        empty={
          <Empty icon={ScrollText} title="Nothing has been synced yet">
            Test the connection. An incident gets its ticket at its next change.
          </Empty>
        }
      >
        {(rows) => <Table label="Log" rows={rows} rowKey={({ id }) => id} columns={COLUMNS} />}
      </PagedList>
    </section>
  );
}
