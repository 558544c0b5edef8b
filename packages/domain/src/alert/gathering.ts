import { fieldsOf, type Happened } from "../aggregate.ts";
import type { Target } from "../escalation/policy.ts";
import { isOwn } from "../incident/fact.ts";

/** Who is paged, where that is more than a service's or a team's policy says. */
export interface PagingPlan {
  targets: Target[];
  policy_ids: string[];
}

/** What an incident knows of its alerts. Each is attached and cleared by one event, so counting them is enough. */
export interface Gathering {
  attached: number;
  cleared: number;
  /** The alert that opened it, and the name of its stream within the organisation. */
  first: { id: string; stream: string } | null;
  plan: PagingPlan | null;
  stakeholder_ids: readonly string[];
}

export const NO_GATHERING: Gathering = { attached: 0, cleared: 0, first: null, plan: null, stakeholder_ids: [] };

const EVOLVE = new Map<string, (gathering: Gathering, event: Happened) => Partial<Gathering>>([
  [
    "im.incident.declare",
    (_, { header: { derived } }) => ({
      first: (derived?.alert ?? null) as Gathering["first"],
      plan: (derived?.paging ?? null) as PagingPlan | null,
    }),
  ],
  ["im.incident.attach", ({ attached }) => ({ attached: attached + 1 })],
  ["im.incident.clear", ({ cleared }) => ({ cleared: cleared + 1 })],
  [
    "im.incident.inform",
    ({ stakeholder_ids }, event) => ({
      stakeholder_ids: [...new Set([...stakeholder_ids, ...(fieldsOf(event).stakeholder_ids as string[])])],
    }),
  ],
]);

export function evolveGathering(gathering: Gathering, event: Happened): Gathering {
  const evolve = EVOLVE.get(event.header.attributes.type);
  return evolve && isOwn(event) && !event.header.imported ? { ...gathering, ...evolve(gathering, event) } : gathering;
}
