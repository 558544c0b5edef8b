import type { Workflow } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { Workflow as WorkflowIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useClient } from "../../session/index.ts";
import {
  abridged,
  Badge,
  Card,
  Checkbox,
  EnabledBadge,
  listIn,
  MultiSelect,
  Notice,
  TextField,
} from "../../ui/index.ts";
import { type Binding, checked, part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { OrderedRows } from "../kind/ordered-rows.tsx";
import { DescriptionField, None } from "../kind/parts.tsx";
import { Approval } from "./approval.tsx";
import { MatchCard, MatchField, readMatch, writeMatch } from "./match.tsx";
import { Runs } from "./runs.tsx";
import { FIRST_STEP, StepFields, Steps, tidyStep } from "./steps.tsx";

interface Draft extends Pick<Workflow, "name" | "description" | "steps" | "include_private" | "enabled"> {
  /** Chosen from the list; `events` holds the others, as typed. */
  familiar: string[];
  events: string;
  match: string;
}

const isFamiliar = (event: string): boolean => /^incident\.[a-z_]+$/.test(event);

function Triggers({ form }: { form: Binding<Draft> }): ReactNode {
  const { hooks } = useClient();
  const { data, error } = useQuery({
    queryKey: ["event-names", "workflows"],
    queryFn: hooks.events,
    staleTime: Infinity,
  });
  const options = (data?.events ?? []).map(({ name }) => name).filter(isFamiliar);
  return (
    <div className="columns">
      <MultiSelect
        label="Starts on"
        placeholder="Add an event…"
        hint="With no event, it runs only by hand."
        error={error?.message}
        options={options}
        {...part(form, "familiar")}
      />
      <TextField
        label="Other events"
        placeholder="Optional"
        hint="Ledger types or globs, such as im.note.*"
        autoCapitalize="none"
        {...part(form, "events")}
      />
    </div>
  );
}

export const WORKFLOWS: Kind<Workflow, Draft> = {
  path: "workflows",
  title: "Workflows",
  noun: "workflow",
  description: "Steps that are taken on an incident, on an event or by hand.",
  icon: WorkflowIcon,
  plural: "workflows",
  api: (client) => client.workflows,
  create: "workflows.create",
  change: "workflows.create",
  onDeletion: "Its unfinished runs are cancelled.",
  columns: [
    {
      header: "State",
      cell: ({ enabled, include_private, approved_at }) => (
        <span className="row">
          <EnabledBadge enabled={enabled} />
          {include_private && !approved_at && <Badge tone="warning">Needs approval</Badge>}
        </span>
      ),
    },
    { header: "Starts on", cell: ({ events }) => abridged(events) || <None>By hand only</None> },
    { header: "Steps", cell: ({ steps }) => steps.length },
  ],
  draftOf: (workflow) => ({
    name: workflow?.name ?? "",
    description: workflow?.description ?? null,
    familiar: workflow?.events.filter(isFamiliar) ?? [],
    events: workflow?.events.filter((event) => !isFamiliar(event)).join(", ") ?? "",
    match: writeMatch(workflow?.match),
    steps: workflow?.steps ?? [FIRST_STEP],
    include_private: workflow?.include_private ?? false,
    enabled: workflow?.enabled ?? true,
  }),
  fieldsOf: ({ familiar, events, match, steps, ...rest }) => ({
    ...rest,
    events: [...familiar, ...listIn(events)],
    match: readMatch(match),
    steps: steps.map(tidyStep),
  }),
  Fields: ({ form, saved }) => (
    <>
      <DescriptionField {...part(form, "description")} />
      <Triggers form={form} />
      <MatchField {...part(form, "match")} />
      <OrderedRows
        label="Steps"
        hint="Taken in order, with the rights of whoever last edited the workflow."
        noun="step"
        blank={FIRST_STEP}
        least={1}
        most={50}
        {...part(form, "steps")}
      >
        {(step) => <StepFields {...step} />}
      </OrderedRows>
      <div>
        <Checkbox label="Enabled" {...checked(part(form, "enabled"))} />
        <Checkbox
          label="Include private incidents"
          hint="Takes effect once the workflow is approved."
          {...checked(part(form, "include_private"))}
        />
      </div>
      {saved && (
        <Notice>
          Saving a change cancels this workflow's unfinished runs{saved.approved_at && ", and withdraws its approval"}.
        </Notice>
      )}
    </>
  ),
  Details: ({ value }) => (
    <>
      {value.include_private && <Approval workflow={value} />}
      {value.match && <MatchCard value={value} />}
      <Card title="Steps">
        <Steps steps={value.steps} />
      </Card>
      <Runs workflow={value} />
    </>
  ),
};
