import { allOf, type Incident, type Named } from "@incident-ledger/client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { EraseDialog, useAction, useOnce } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { Confirm, FormDialog, Select } from "../../ui/index.ts";

export interface TaskProps {
  incident: Incident;
  onClose: () => void;
}

interface ChoiceProps {
  label: string;
  name: string;
  query: UseQueryResult<Named[]>;
  /** The hint when there is nothing to choose. */
  none: string;
}

function Choice({ query: { data, error }, none, ...field }: ChoiceProps): ReactNode {
  return (
    <Select
      {...field}
      required
      placeholder="Choose…"
      options={data?.map(({ id, name }) => ({ value: id, label: name })) ?? []}
      error={error?.message}
      hint={data?.length === 0 ? none : undefined}
    />
  );
}

export function WorkflowDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const { workflows } = useClient();
  const query = useQuery({
    queryKey: ["workflows", "all"],
    queryFn: () => allOf("workflows", workflows.list),
    select: (all) => all.filter(({ enabled }) => enabled),
  });
  const run = useAction(
    useOnce((workflow: string, key) => workflows.run(workflow, id, key)),
    { success: "Workflow queued", invalidate: [["incidents"]] },
  );
  return (
    <FormDialog
      title="Run a workflow"
      description="Its steps appear on the timeline."
      action="Run"
      onSubmit={(text) => run.submit(text("workflow_id"))}
      onClose={onClose}
    >
      <Choice
        label="Workflow"
        name="workflow_id"
        query={query}
        none="None is enabled. Workflows are made in Settings."
      />
    </FormDialog>
  );
}

export function InformDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const { stakeholders } = useClient();
  const query = useQuery({
    queryKey: ["stakeholders", "all"],
    queryFn: () => allOf("stakeholders", stakeholders.list),
  });
  const inform = useAction((list: string) => stakeholders.inform(list, id), { success: "Stakeholders added" });
  return (
    <FormDialog
      title="Inform stakeholders"
      description="They are mailed this incident's updates from now on."
      action="Inform"
      onSubmit={(text) => inform.submit(text("stakeholder_id"))}
      onClose={onClose}
    >
      <Choice
        label="Stakeholders"
        name="stakeholder_id"
        query={query}
        none="There is no list yet. An admin makes them in Settings."
      />
    </FormDialog>
  );
}

export function EraseIncidentDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const { privacy } = useClient();
  return (
    <EraseDialog
      title={`Erase the classified data of ${id}?`}
      description="Every note, event and alert of it that has a data class is destroyed. Nobody can bring them back."
      erase={(reason) => privacy.eraseIncident(id, reason)}
      onClose={onClose}
    />
  );
}

export function DeleteDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const navigate = useNavigate();
  const remove = useAction(useClient().incidents.delete, {
    success: `${id} deleted`,
    invalidate: [["incidents", "list"]],
    onSuccess: () => void navigate("/"),
  });
  return (
    <Confirm
      danger
      title={`Delete ${id}?`}
      action="Delete incident"
      onConfirm={() => remove.submit(id)}
      onClose={onClose}
    >
      It is hidden for good from every list, timeline and export. The ledger keeps its events.
    </Confirm>
  );
}
