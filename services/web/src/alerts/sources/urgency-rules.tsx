import type { AlertSource } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { URGENCIES } from "../../data/index.ts";
import { Rows, Select, TextField } from "../../ui/index.ts";

type Rule = NonNullable<AlertSource["urgency_rules"]>[number];

const OPERATORS = ["is", "is_not", "contains", "does_not_contain", "exists"].map((value) => ({
  value,
  label: value.replaceAll("_", " "),
}));

export function UrgencyRules({
  initial,
  onChange,
}: {
  initial: readonly Rule[];
  onChange: (rules: Rule[]) => void;
}): ReactNode {
  return (
    <Rows<Rule>
      label="Urgency rules"
      noun="rule"
      name="urgency_rules"
      hint="Test an alert's field, or a JSONPath such as $.labels.env. The first rule that holds sets the urgency."
      initial={initial}
      blank={{ field: "", operator: "is", value: "", urgency: "critical" }}
      onChange={onChange}
    >
      {({ path, field, operator, value, urgency }, change, title) => (
        <>
          <TextField
            label={`${title}: field or path`}
            hideLabel
            required
            placeholder="Field or path"
            value={path ?? field}
            onChange={(text) =>
              change(text.startsWith("$") ? { path: text, field: undefined } : { path: undefined, field: text })
            }
          />
          <Select
            label={`${title}: test`}
            hideLabel
            options={OPERATORS}
            value={operator}
            onChange={(chosen) => change({ operator: chosen as Rule["operator"], value: value ?? "" })}
          />
          {operator !== "exists" && (
            <TextField
              label={`${title}: value`}
              hideLabel
              placeholder="Value"
              value={String(value ?? "")}
              onChange={(value) => change({ value })}
            />
          )}
          <Select
            label={`${title}: urgency`}
            hideLabel
            options={URGENCIES}
            value={urgency}
            onChange={(chosen) => change({ urgency: chosen as Rule["urgency"] })}
          />
        </>
      )}
    </Rows>
  );
}
