import type { Workflow, WorkflowRun } from "@incident-ledger/client";
import { Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { PagedList, useAction, useLiveRefresh, usePaged } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Button, Card, type Column, counted, FormDialog, StatusBadge, Table, TextField, Time } from "../../ui/index.ts";

const KEY = ["workflows", "runs"];

function progressOf({ reason, waiting_until, ended_at, steps_done }: WorkflowRun): ReactNode {
  if (!waiting_until || ended_at) return reason ?? `${counted(steps_done, "step")} done`;
  return (
    <>
      Waits until <Time value={waiting_until} format="absolute" />
    </>
  );
}

const COLUMNS: Column<WorkflowRun>[] = [
  {
    header: "Incident",
    kind: "title",
    cell: ({ incident_id }) => <Link to={`/incidents/${encodeURIComponent(incident_id)}`}>{incident_id}</Link>,
  },
  { header: "State", cell: ({ status }) => <StatusBadge status={status} /> },
  { header: "Progress", cell: progressOf },
  { header: "Cause", cell: ({ manual, event }) => (manual ? "By hand" : event) },
  { header: "Started", cell: ({ created_at }) => <Time value={created_at} /> },
];

function RunByHand({ workflow, onClose }: { workflow: Workflow; onClose: () => void }): ReactNode {
  const { workflows } = useClient();
  const run = useAction((incident: string) => workflows.run(workflow.id, incident), {
    success: "Run started",
    invalidate: [KEY],
  });
  return (
    <FormDialog
      title={`Run ${workflow.name}`}
      description="Its events and conditions are passed over."
      onClose={onClose}
      action="Run workflow"
      onSubmit={(text) => run.submit(text("incident_id").trim())}
    >
      <TextField label="Incident" name="incident_id" hint="Its id, such as INC-12." autoComplete="off" required />
    </FormDialog>
  );
}

export function Runs({ workflow }: { workflow: Workflow }): ReactNode {
  const { workflows } = useClient();
  const [starting, setStarting] = useState(false);
  const mayRespond = useCan("incidents.respond");
  const list = usePaged([...KEY, workflow.id], "runs", (page) =>
    workflows.runs({ ...page, limit: 20, workflow_id: workflow.id }),
  );
  useLiveRefresh(KEY);
  const cancel = useAction(workflows.cancelRun, { success: "Run cancelled", invalidate: [KEY] });
  const actions: Column<WorkflowRun> = {
    header: "Actions",
    kind: "actions",
    cell: ({ id, ended_at }) => !ended_at && <Button onClick={() => cancel.run(id)}>Cancel run</Button>,
  };
  const start = mayRespond && workflow.enabled && (
    <Button icon={Play} onClick={() => setStarting(true)}>
      Run by hand
    </Button>
  );
  return (
    <Card title="Runs" actions={start}>
      <PagedList list={list} empty={<p className="muted">It has not run on any incident that you can see.</p>}>
        {(rows) => (
          <Table
            label="Runs"
            rows={rows}
            rowKey={({ id }) => id}
            columns={mayRespond ? [...COLUMNS, actions] : COLUMNS}
          />
        )}
      </PagedList>
      {starting && <RunByHand workflow={workflow} onClose={() => setStarting(false)} />}
    </Card>
  );
}
