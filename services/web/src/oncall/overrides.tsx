import type { Override, Schedule } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { useAction } from "../data/index.ts";
import { useCan, useClient } from "../session/index.ts";
import { Button, Card, type Column, Confirm, Loaded, Table, useNow } from "../ui/index.ts";
import { spanText } from "./days.ts";
import { SCHEDULES, useOverrides, usePersonName } from "./queries.ts";

export function Overrides({ schedule }: { schedule: Schedule }): ReactNode {
  const [{ schedules }, nameOf, now, mayCancel] = [useClient(), usePersonName(), useNow(), useCan("oncall.override")];
  const overrides = useOverrides(schedule.id);
  const [withPast, setWithPast] = useState(false);
  const [cancelling, setCancelling] = useState<Override>();
  const cancel = useAction(({ id }: Override) => schedules.cancelOverride(schedule.id, id), {
    ...SCHEDULES,
    success: "Override cancelled",
  });
  const all = overrides.data?.toSorted((a, b) => a.start_time.localeCompare(b.start_time)) ?? [];
  const ahead = all.filter(({ end_time }) => Date.parse(end_time) > now);
  const rows = withPast ? all : ahead;
  const columns: Column<Override>[] = [
    { header: "Who", kind: "title", cell: ({ user_id }) => nameOf(user_id) },
    { header: "Layer", cell: ({ layer_id }) => schedule.layers.find(({ id }) => id === layer_id)?.name },
    { header: "When", cell: ({ start_time, end_time }) => spanText(start_time, end_time) },
    {
      header: "Actions",
      kind: "actions",
      cell: (one) =>
        mayCancel && (
          <Button variant="ghost" onClick={() => setCancelling(one)}>
            Cancel…
          </Button>
        ),
    },
  ];
  return (
    <Card
      title="Overrides"
      actions={
        all.length > ahead.length && (
          <Button variant="ghost" onClick={() => setWithPast(!withPast)}>
            {withPast ? "Hide past" : "Show past"}
          </Button>
        )
      }
    >
      <Loaded query={overrides}>
        {() =>
          rows.length > 0 ? (
            <Table label="Overrides" rows={rows} rowKey={({ id }) => id} columns={columns} />
          ) : (
            <p className="muted">Nobody is covering for anyone.</p>
          )
        }
      </Loaded>
      {cancelling && (
        <Confirm
          title={`End ${nameOf(cancelling.user_id)}'s override?`}
          action="End override"
          danger
          onConfirm={() => cancel.submit(cancelling)}
          onClose={() => setCancelling(undefined)}
        >
          The rotation takes over again. Time that was served stays on the record.
        </Confirm>
      )}
    </Card>
  );
}
