import type { Delivery, Hook } from "@incident-ledger/client";
import { RotateCw, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PagedList, useAction, usePaged, usePoll, useUrlFilters } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { Button, Empty, optionsOf, Select, StatusBadge, Table, Time } from "../ui/index.ts";
import { answerOf } from "./attempt.tsx";
import { DeliveryDialog } from "./delivery-dialog.tsx";

const STATUSES = ["pending", "succeeded", "failed", "skipped"] as const;

function lastAnswerOf({ attempts, error }: Delivery): string | null {
  const last = attempts.at(-1);
  return last ? answerOf(last) : error;
}

export function Deliveries({ hook }: { hook: Hook }): ReactNode {
  const { hooks } = useClient();
  const { values, set: filter } = useUrlFilters(["status"]);
  const status = STATUSES.find((one) => one === values.status);
  const key = ["hooks", "deliveries", hook.id];
  const list = usePaged([...key, status], "deliveries", (page) => hooks.deliveries(hook.id, { ...page, status }));
  const [opened, setOpened] = useState<Delivery>();
  const retry = useAction((id: string) => hooks.retry(hook.id, id), {
    success: "Sending it again",
    invalidate: [["hooks"]],
    onSuccess: (delivery) => setOpened((open) => open && delivery),
  });
  usePoll(key, list.items.some((one) => one.status === "pending") ? 2000 : 5000);

  const shown = list.items.find(({ id }) => id === opened?.id) ?? opened;
  const retryButton = ({ id, status }: Delivery): ReactNode =>
    hook.enabled && (
      <Button icon={RotateCw} onClick={() => retry.pending || retry.run(id)}>
        {status === "succeeded" ? "Send again" : "Retry"}
      </Button>
    );
  const empty = (
    <Empty icon={Send} title={status ? `No ${status} deliveries` : "No deliveries yet"}>
      {!status && "A hook gets the events that come after it was made. Send a test, or replay earlier events."}
    </Empty>
  );
  return (
    <section className="stack">
      <div className="row">
        <h2 className="grow">Deliveries</h2>
        <Select
          label="Status"
          hideLabel
          placeholder="Any status"
          options={optionsOf(STATUSES)}
          value={status ?? ""}
          onChange={(status) => filter({ status })}
        />
      </div>
      <PagedList list={list} empty={empty}>
        {(rows) => (
          <Table
            label="Deliveries"
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              { header: "Event", kind: "title", cell: ({ event_type }) => event_type },
              { header: "Status", cell: ({ status }) => <StatusBadge status={status} /> },
              { header: "Last answer", cell: lastAnswerOf },
              { header: "Attempts", kind: "number", cell: ({ attempts }) => attempts.length },
              { header: "Created", cell: ({ created_at }) => <Time value={created_at} /> },
              {
                header: "Actions",
                kind: "actions",
                cell: (delivery) => (
                  <>
                    {delivery.status === "failed" && retryButton(delivery)}
                    <Button onClick={() => setOpened(delivery)}>View</Button>
                  </>
                ),
              },
            ]}
          />
        )}
      </PagedList>
      {shown && (
        <DeliveryDialog hook={hook} delivery={shown} action={retryButton(shown)} onClose={() => setOpened(undefined)} />
      )}
    </section>
  );
}
