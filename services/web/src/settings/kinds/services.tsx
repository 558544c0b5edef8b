import { Boxes } from "lucide-react";
import { Picker, type Service, servicesOf } from "../../data/index.ts";
import { nullable, part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { DescriptionField, Names, PolicyField } from "../kind/parts.tsx";

export const SERVICES: Kind<Service, Omit<Service, "id" | "created_at" | "updated_at">> = {
  path: "services",
  title: "Services",
  noun: "service",
  description: "The things that can break, and who looks after each.",
  icon: Boxes,
  plural: "services",
  api: servicesOf,
  create: "services.create",
  columns: [
    { header: "Team", cell: ({ team_id }) => <Names kind="teams" ids={team_id} /> },
    { header: "Policy", cell: ({ escalation_policy_id }) => <Names kind="policies" ids={escalation_policy_id} /> },
  ],
  draftOf: (service) => service ?? { name: "", description: null, team_id: null, escalation_policy_id: null },
  Fields: ({ form }) => (
    <>
      <DescriptionField {...part(form, "description")} />
      <div className="columns">
        <Picker kind="teams" label="Team" placeholder="No team" {...nullable(part(form, "team_id"))} />
        <PolicyField hint="Pages for this service's incidents." {...part(form, "escalation_policy_id")} />
      </div>
    </>
  ),
};
