import { Users } from "lucide-react";
import { MultiPicker, type Team, teamsOf } from "../../data/index.ts";
import { Card, counted } from "../../ui/index.ts";
import { part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { DescriptionField, Names, PolicyField } from "../kind/parts.tsx";

export const TEAMS: Kind<Team, Omit<Team, "id" | "created_at" | "updated_at">> = {
  path: "teams",
  title: "Teams",
  noun: "team",
  description: "People who own services and are paged together.",
  icon: Users,
  plural: "teams",
  api: teamsOf,
  columns: [
    { header: "Size", cell: ({ member_ids }) => counted(member_ids.length, "member") },
    { header: "Managers", cell: ({ manager_ids }) => <Names kind="members" ids={manager_ids} /> },
    { header: "Policy", cell: ({ escalation_policy_id }) => <Names kind="policies" ids={escalation_policy_id} /> },
  ],
  draftOf: (team) =>
    team ?? { name: "", description: null, member_ids: [], manager_ids: [], escalation_policy_id: null },
  Fields: ({ form }) => (
    <>
      <DescriptionField {...part(form, "description")} />
      <MultiPicker kind="members" label="Members" {...part(form, "member_ids")} />
      <MultiPicker
        kind="members"
        label="Managers"
        hint="They may change the team's schedules and hooks."
        {...part(form, "manager_ids")}
      />
      <PolicyField
        hint="Pages for the team's incidents that have no service."
        {...part(form, "escalation_policy_id")}
      />
    </>
  ),
  Details: ({ value }) => (
    <Card title="Members">
      <p>
        <Names kind="members" ids={value.member_ids} most={Infinity} />
      </p>
    </Card>
  ),
};
