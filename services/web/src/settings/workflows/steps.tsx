import type { WorkflowStep } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Picker, useStewardship } from "../../data/index.ts";
import { listIn, optionsOf, Select, TextArea, TextField } from "../../ui/index.ts";
import { type Binding, optional, part } from "../kind/binding.ts";
import { Names, Sequence } from "../kind/parts.tsx";
import { TargetNames, TargetsField } from "../kinds/targets.tsx";
import { HookField, HookName } from "./hooks.tsx";
import { IncidentFields, IncidentFieldValues } from "./incident-fields.tsx";

type Type = WorkflowStep["type"];

interface Action<Step> {
  label: string;
  blank: Step;
  controls(step: Binding<Step>): ReactNode;
  show(step: Step): ReactNode;
}

const TEMPLATE = "May hold placeholders, such as {{incident.title}}.";
const PHASES = optionsOf(["investigating", "identified", "monitoring", "resolved"]);

const ACTIONS: { [Key in Type]: Action<Extract<WorkflowStep, { type: Key }>> } = {
  add_note: {
    label: "Add a note",
    blank: { type: "add_note", content: "" },
    controls: (step) => <TextArea label="Note" hint={TEMPLATE} required {...part(step, "content")} />,
    show: ({ content }) => content,
  },
  set_fields: {
    label: "Set fields",
    blank: { type: "set_fields", fields: {} },
    controls: (step) => <IncidentFields {...part(step, "fields")} />,
    show: ({ fields }) => <IncidentFieldValues fields={fields} />,
  },
  assign: {
    label: "Assign the incident",
    blank: { type: "assign", user_id: "" },
    controls: (step) => <Picker kind="members" label="Assignee" required {...part(step, "user_id")} />,
    show: ({ user_id }) => <Names kind="members" ids={user_id} />,
  },
  add_member: {
    label: "Add a member",
    blank: { type: "add_member", user_id: "" },
    controls: (step) => <Picker kind="members" label="Member" required {...part(step, "user_id")} />,
    show: ({ user_id }) => <Names kind="members" ids={user_id} />,
  },
  page: {
    label: "Page",
    blank: { type: "page", targets: [] },
    controls: (step) => <TargetsField {...part(step, "targets")} />,
    show: ({ targets }) => <TargetNames targets={targets} />,
  },
  post_update: {
    label: "Post an internal update",
    blank: { type: "post_update", body: "" },
    controls: (step) => (
      <>
        <TextArea label="Update" hint={TEMPLATE} required {...part(step, "body")} />
        <Select
          label="New phase"
          placeholder="Leave it as it is"
          options={PHASES}
          {...optional(part(step, "status_change"))}
        />
      </>
    ),
    show: ({ body, status_change }) => (status_change ? `${body}\nPhase: ${status_change}` : body),
  },
  call_hook: {
    label: "Call a hook",
    blank: { type: "call_hook", hook_id: "" },
    controls: (step) => (
      <>
        <HookField hint="The run does not wait for its answer." {...part(step, "hook_id")} />
        <TextArea label="Message" placeholder="Optional" hint={TEMPLATE} {...optional(part(step, "message"))} />
      </>
    ),
    show: ({ hook_id, message }) => (
      <>
        <HookName id={hook_id} />
        {message && `\n${message}`}
      </>
    ),
  },
  wait: {
    label: "Wait",
    blank: { type: "wait", duration: "15m" },
    controls: (step) => <TextField label="Duration" hint="From 1s to 30d." required {...part(step, "duration")} />,
    show: ({ duration }) => duration,
  },
};

export const FIRST_STEP: WorkflowStep = ACTIONS.add_note.blank;

const actionOf = (type: Type): Action<WorkflowStep> => ACTIONS[type] as Action<WorkflowStep>;

/** Tags stay as they were typed until the form is sent. */
export function tidyStep(step: WorkflowStep): WorkflowStep {
  if (step.type !== "set_fields" || !step.fields.tags) return step;
  return { ...step, fields: { ...step.fields, tags: step.fields.tags.flatMap(listIn) } };
}

export function StepFields(step: Binding<WorkflowStep>): ReactNode {
  const { type } = step.value;
  const mayCall = useStewardship().anything || type === "call_hook";
  const options = Object.entries(ACTIONS)
    .filter(([value]) => value !== "call_hook" || mayCall)
    .map(([value, { label }]) => ({ value, label }));
  return (
    <>
      <Select
        label="Action"
        options={options}
        value={type}
        onChange={(next) => step.onChange(actionOf(next as Type).blank)}
      />
      {actionOf(type).controls(step)}
    </>
  );
}

export function Steps({ steps }: { steps: WorkflowStep[] }): ReactNode {
  return (
    <Sequence
      items={steps.map((step) => ({ title: actionOf(step.type).label, note: actionOf(step.type).show(step) }))}
    />
  );
}
