import type { WorkflowStep } from "@incident-ledger/client";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { type DirectoryKind, MultiPicker, Picker } from "../../data/index.ts";
import { IconButton, optionsOf, Select, TextField } from "../../ui/index.ts";
import { type Binding, nullable, part } from "../kind/binding.ts";
import { Names } from "../kind/parts.tsx";

type Fields = Extract<WorkflowStep, { type: "set_fields" }>["fields"];
type Name = keyof Fields;

interface Settable<Value> {
  label: string;
  first: Value;
  control(label: string, binding: Binding<Value>): ReactNode;
  show?(value: Value): ReactNode;
}

function choice<Value extends string>(label: string, values: [Value, ...Value[]]): Settable<Value> {
  return {
    label,
    first: values[0],
    control: (label, { onChange, ...rest }) => (
      <Select label={label} options={optionsOf(values)} onChange={(value) => onChange(value as Value)} {...rest} />
    ),
  };
}

function clearable(label: string): Settable<string | null> {
  return {
    label,
    first: null,
    control: (label, binding) => <TextField label={label} placeholder="Empty clears it" {...nullable(binding)} />,
  };
}

function reference(label: string, kind: DirectoryKind): Settable<string | null> {
  return {
    label,
    first: null,
    control: (label, binding) => <Picker kind={kind} label={label} placeholder="None" {...nullable(binding)} />,
    show: (id) => <Names kind={kind} ids={id} />,
  };
}

const SETTABLE: { [Key in Name]-?: Settable<Required<Fields>[Key]> } = {
  title: { label: "Title", first: "", control: (label, binding) => <TextField label={label} required {...binding} /> },
  description: clearable("Description"),
  banner: clearable("Banner"),
  severity: choice("Severity", ["SEV-1", "SEV-2", "SEV-3", "SEV-4", "SEV-5", "SEV-UNKNOWN"]),
  urgency: choice("Urgency", ["critical", "high", "medium", "low", "silent"]),
  phase: choice("Phase", ["triage", "investigating", "identified", "monitoring", "resolved"]),
  service_id: reference("Service", "services"),
  team_id: reference("Team", "teams"),
  owner_id: reference("Owner", "members"),
  affected_service_ids: {
    label: "Affected services",
    first: [],
    control: (label, binding) => <MultiPicker kind="services" label={label} {...binding} />,
    show: (ids) => <Names kind="services" ids={ids} most={Infinity} />,
  },
  tags: {
    label: "Tags",
    first: [],
    control: (label, { name, value, onChange }) => (
      <TextField
        label={label}
        name={name}
        placeholder="Between commas"
        value={value.join(",")}
        onChange={(text) => onChange(text.split(","))}
      />
    ),
    show: (tags) => tags.join(", ") || "None",
  },
  private: {
    label: "Privacy",
    first: true,
    control: (label, { name, value, onChange }) => (
      <Select
        label={label}
        name={name}
        options={["Private", "Not private"]}
        value={value ? "Private" : "Not private"}
        onChange={(text) => onChange(text === "Private")}
      />
    ),
    show: (value) => (value ? "Private" : "Not private"),
  },
};

const settable = (name: Name): Settable<Fields[Name]> => SETTABLE[name] as Settable<Fields[Name]>;
const namesIn = (fields: object): Name[] => Object.keys(fields) as Name[];

export function IncidentFields(binding: Binding<Fields>): ReactNode {
  const { name, value, onChange } = binding;
  const unset = namesIn(SETTABLE).filter((key) => !(key in value));
  return (
    <>
      {namesIn(value).map((key) => {
        const { label, control } = settable(key);
        const { [key]: _, ...others } = value;
        return (
          <div key={key} className="settings-removable">
            {control(label, part(binding, key))}
            <IconButton icon={X} label={`Do not set ${label.toLowerCase()}`} onClick={() => onChange(others)} />
          </div>
        );
      })}
      <Select
        label="Add a field"
        name={namesIn(value).length === 0 ? name : undefined}
        placeholder="Choose…"
        options={unset.map((key) => ({ value: key, label: settable(key).label }))}
        value=""
        onChange={(key) => onChange({ ...value, [key]: settable(key as Name).first })}
      />
    </>
  );
}

export function IncidentFieldValues({ fields }: { fields: Fields }): ReactNode {
  return namesIn(fields).map((key) => {
    const { label, show = (value) => value ?? "None" } = settable(key);
    return (
      <div key={key}>
        {label}: {show(fields[key])}
      </div>
    );
  });
}
