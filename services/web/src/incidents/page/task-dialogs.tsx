import { allOf, type Incident } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { EraseDialog, useAction, useOnce } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { Confirm, FormDialog, Select } from "../../ui/index.ts";

export interface TaskProps {
  incident: Incident;
  onClose: () => void;
}

export function WorkflowDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const { workflows } = useClient();
  const { data, error } = useQuery({
    queryKey: ["workflows", "all"],
    queryFn: () => allOf("workflows", workflows.list),
  });
  const options = data?.filter(({ enabled }) => enabled).map(({ id, name }) => ({ value: id, label: name }));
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
      <Select
        label="Workflow"
        name="workflow_id"
        required
        placeholder="Choose…"
        options={options ?? []}
        error={error?.message}
        hint={options?.length === 0 ? "None is enabled. Workflows are made in Settings." : undefined}
      />
    </FormDialog>
  );
}

export function InformDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const { stakeholders } = useClient();
  const { data, error } = useQuery({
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
      <Select
        label="Stakeholders"
        name="stakeholder_id"
        required
        placeholder="Choose…"
        options={data?.map(({ id, name }) => ({ value: id, label: name })) ?? []}
        error={error?.message}
        hint={data?.length === 0 ? "There is no list yet. An admin makes them in Settings." : undefined}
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
