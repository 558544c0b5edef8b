import type { Integration } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { JsonField, Select } from "../../ui/index.ts";

type Match = Integration["match"];

const SEVERITIES = ["SEV-1", "SEV-2", "SEV-3", "SEV-4"];
const PRESETS: { label: string; match: Match }[] = [
  { label: "All incidents", match: null },
  { label: "SEV-1 only", match: { "incident.severity": "SEV-1" } },
  ...[2, 3, 4].map((count) => ({
    label: `SEV-${count} and worse`,
    match: { "incident.severity": { $in: SEVERITIES.slice(0, count) } },
  })),
];
const CUSTOM = "Custom conditions";

export function matchInWords(match: Match): string {
  return PRESETS.find((preset) => JSON.stringify(preset.match) === JSON.stringify(match))?.label ?? CUSTOM;
}

export function MatchFields({ value, onChange }: { value: Match; onChange: (match: Match) => void }): ReactNode {
  const [chosen, setChosen] = useState(matchInWords(value));
  function choose(label: string): void {
    setChosen(label);
    const preset = PRESETS.find((one) => one.label === label);
    if (preset) onChange(preset.match);
  }
  return (
    <>
      <Select
        label="Incidents to sync"
        options={[...PRESETS.map(({ label }) => label), CUSTOM]}
        value={chosen}
        onChange={choose}
        hint="An incident that gets a ticket keeps it."
      />
      {chosen === CUSTOM && (
        <JsonField
          label="Conditions"
          name="match"
          initial={value}
          onChange={(match) => onChange(match as Match)}
          placeholder='{ "incident.urgency": "critical" }'
          hint="JSON, in the match language of routers, over incident."
        />
      )}
    </>
  );
}
