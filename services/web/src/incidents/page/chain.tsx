import { useQuery } from "@tanstack/react-query";
import { RefreshCw, ShieldAlert, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useCan, useClient } from "../../session/index.ts";
import { Card, counted, IconButton, Notice, Time } from "../../ui/index.ts";

export function Chain({ id }: { id: string }): ReactNode {
  const client = useClient();
  const allowed = useCan("timeline.reader");
  const { data, error, dataUpdatedAt, isFetching, refetch } = useQuery({
    queryKey: ["verification", id],
    queryFn: () => client.ledger.verify({ incident_id: id }),
    enabled: allowed,
    refetchOnWindowFocus: false,
  });
  if (!allowed) return null;
  return (
    <Card
      title="Integrity"
      actions={<IconButton icon={RefreshCw} label="Verify again" busy={isFetching} onClick={() => refetch()} />}
    >
      {error && <Notice tone="warning">The chain could not be checked: {error.message}</Notice>}
      {!data && !error && <p className="muted">Verifying the chain…</p>}
      {data && !error && (
        <div role="status" className={`incident-chain tone-${data.ok ? "success" : "danger"}`}>
          {data.ok ? <ShieldCheck /> : <ShieldAlert />}
          <div className="grow">
            <strong>{data.ok ? "The chain verifies" : "The chain is broken"}</strong>
            <p className="muted small">
              {counted(data.events, "event")}, checked <Time value={dataUpdatedAt} />
            </p>
            {data.problems.map(({ position, kind, message }) => (
              <p key={`${position} ${kind}`} className="small">
                Event {position}: {message}
              </p>
            ))}
            {data.more_problems > 0 && <p className="small">And {counted(data.more_problems, "more problem")}.</p>}
          </div>
        </div>
      )}
    </Card>
  );
}
