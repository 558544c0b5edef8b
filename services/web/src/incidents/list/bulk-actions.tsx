import type { Incident, IncidentAction } from "@incident-ledger/client";
import { Check, CircleCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { Button, Confirm, counted, toast } from "../../ui/index.ts";

const DONE = { acknowledge: "acknowledged", resolve: "resolved", cancel: "cancelled" } satisfies Partial<
  Record<IncidentAction, string>
>;
type Batch = { action: keyof typeof DONE; ids: string[] };

/** One that fails does not hold up the others, and stays selected. */
export function BulkActions({ chosen, onDone }: { chosen: Incident[]; onDone: (failed: string[]) => void }): ReactNode {
  const client = useClient();
  const [asked, setAsked] = useState<Batch>();
  const act = useAction(
    async ({ action, ids }: Batch) => {
      const failures = new Map<string, string>();
      for (const id of ids)
        await client.incidents.act(id, action).catch((error: Error) => failures.set(id, error.message));
      const [first] = failures.values();
      if (failures.size < ids.length) toast(`${counted(ids.length - failures.size, "incident")} ${DONE[action]}`);
      if (first) toast(`${counted(failures.size, "incident")} could not be ${DONE[action]}: ${first}`, "danger");
      onDone([...failures.keys()]);
    },
    { invalidate: [["incidents"]] },
  );
  const ids = chosen.map(({ id }) => id);
  const triggered = chosen.filter(({ status }) => status === "triggered").map(({ id }) => id);
  return (
    <>
      {ids.length > 0 && (
        <section className="incident-bulk row" aria-label="Selected incidents">
          <strong className="grow">{ids.length} selected</strong>
          {triggered.length > 0 && (
            <Button
              variant="primary"
              icon={Check}
              busy={act.pending}
              onClick={() => act.run({ action: "acknowledge", ids: triggered })}
            >
              Acknowledge
            </Button>
          )}
          <Button icon={CircleCheck} onClick={() => setAsked({ action: "resolve", ids })}>
            Resolve
          </Button>
          <Button onClick={() => setAsked({ action: "cancel", ids })}>False alarm</Button>
        </section>
      )}
      {asked && (
        <Confirm
          title={`Mark ${counted(asked.ids.length, "incident")} as ${DONE[asked.action]}?`}
          action={asked.action === "resolve" ? "Resolve" : "Mark as false alarm"}
          onConfirm={() => act.submit(asked)}
          onClose={() => setAsked(undefined)}
        >
          Paging stops for {asked.ids.join(", ")}. This cannot be undone.
        </Confirm>
      )}
    </>
  );
}
