import type { EscalationPolicy } from "@incident-ledger/client";
import { ChevronsUp } from "lucide-react";
import { Card, counted, TextField } from "../../ui/index.ts";
import { nullable, part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { OrderedRows } from "../kind/ordered-rows.tsx";
import { DescriptionField, None, Sequence } from "../kind/parts.tsx";
import { TargetNames, TargetsField } from "./targets.tsx";

type Draft = Pick<EscalationPolicy, "name" | "description" | "levels" | "ack_timeout"> & { repeat: string };

const LEVEL: Draft["levels"][number] = { targets: [], timeout: "15m" };

export const POLICIES: Kind<EscalationPolicy, Draft> = {
  path: "policies",
  title: "Escalation policies",
  noun: "policy",
  description: "Who is paged, and who is next if nobody answers.",
  icon: ChevronsUp,
  plural: "escalation_policies",
  api: (client) => client.escalationPolicies,
  columns: [
    { header: "Pages first", cell: ({ levels }) => <TargetNames targets={levels[0]?.targets ?? []} /> },
    { header: "Levels", cell: ({ levels }) => levels.length },
    { header: "Repeats", cell: ({ repeat }) => (repeat ? counted(repeat, "time") : <None>Never</None>) },
  ],
  draftOf: (policy) => ({
    name: policy?.name ?? "",
    description: policy?.description ?? null,
    levels: policy?.levels ?? [LEVEL],
    repeat: String(policy?.repeat ?? 0),
    ack_timeout: policy?.ack_timeout ?? null,
  }),
  fieldsOf: (draft) => ({ ...draft, repeat: Number(draft.repeat) }),
  Fields: ({ form }) => (
    <>
      <DescriptionField {...part(form, "description")} />
      <OrderedRows label="Levels" noun="level" blank={LEVEL} least={1} most={20} {...part(form, "levels")}>
        {(level) => (
          <div className="columns">
            <TargetsField {...part(level, "targets")} />
            <TextField label="Escalate after" hint="Such as 30s, 15m or 1h." required {...part(level, "timeout")} />
          </div>
        )}
      </OrderedRows>
      <div className="columns">
        <TextField
          label="Repeats"
          hint="How many more times to go through the levels."
          type="number"
          min={0}
          max={100}
          {...part(form, "repeat")}
        />
        <TextField
          label="Acknowledgement lasts"
          placeholder="For good"
          hint="After this long, such as 4h, paging resumes."
          {...nullable(part(form, "ack_timeout"))}
        />
      </div>
    </>
  ),
  Details: ({ value: { levels, ack_timeout } }) => (
    <Card title="Levels" description={ack_timeout && `An acknowledgement is taken back after ${ack_timeout}.`}>
      <Sequence
        items={levels.map(({ targets, timeout }) => ({
          title: <TargetNames targets={targets} />,
          note: `${timeout} to acknowledge`,
        }))}
      />
    </Card>
  ),
};
