import type { SourceLog } from "@incident-ledger/client";
import { Radio } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PagedList, usePaged, usePoll } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { Button, counted, Dialog, Empty, Facts, indented, StatusBadge, Table, Time, Verbatim } from "../../ui/index.ts";

const TONES = { accepted: "success", ignored: "neutral", refused: "danger" } as const;

const badgeOf = ({ outcome }: SourceLog): ReactNode => <StatusBadge status={outcome} tone={TONES[outcome]} />;
const resultOf = ({ error, note, alerts }: SourceLog): string => error ?? note ?? counted(alerts, "alert");

function RequestDialog({ log, onClose }: { log: SourceLog; onClose: () => void }): ReactNode {
  const { method, url, headers, body, remote_ip } = log.request;
  const head = [`${method} ${url}`, ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`)];
  return (
    <Dialog wide title="Request" description={<Time value={log.received_at} format="full" />} onClose={onClose}>
      <div className="stack">
        <Facts facts={{ Outcome: badgeOf(log), Result: resultOf(log), From: remote_ip }} />
        <Verbatim label="headers" text={head.join("\n")} />
        {body && <Verbatim label="body" text={indented(body)} />}
        {body === null && <p className="muted">A classified source keeps no bodies.</p>}
      </div>
    </Dialog>
  );
}

export function Requests({ sourceId }: { sourceId: string }): ReactNode {
  const { alertSources } = useClient();
  const key = ["alert-sources", "logs", sourceId];
  const list = usePaged(key, "logs", (page) => alertSources.logs(sourceId, page));
  const [shown, setShown] = useState<SourceLog>();
  usePoll(key);
  return (
    <section className="stack">
      <h2>Requests of the last 30 days</h2>
      <PagedList
        list={list}
        empty={
          <Empty icon={Radio} title="Waiting for a request">
            Send a test from your tool. It shows up here, also if it is refused.
          </Empty>
        }
      >
        {(rows) => (
          <Table
            label="Requests"
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              { header: "Received", kind: "title", cell: (log) => <Time value={log.received_at} format="absolute" /> },
              { header: "Outcome", cell: badgeOf },
              { header: "Result", cell: resultOf },
              {
                header: "Actions",
                kind: "actions",
                cell: (log) => <Button onClick={() => setShown(log)}>View</Button>,
              },
            ]}
          />
        )}
      </PagedList>
      {shown && <RequestDialog log={shown} onClose={() => setShown(undefined)} />}
    </section>
  );
}
