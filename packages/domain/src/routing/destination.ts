import type { PagingPlan } from "../alert/gathering.ts";
import { SERVICE } from "../catalog/service.ts";
import { ESCALATION_POLICY, type Policy, policyFor, type Target } from "../escalation/policy.ts";
import type { Fields } from "../incident/fields.ts";
import { type Settings, settingsOf } from "../settings/settings.ts";
import type { Receiver } from "./receivers.ts";

export type Destination = Pick<Fields, "service_id" | "team_id" | "affected_service_ids"> & {
  paging: PagingPlan | null;
};

/** What an incident for these receivers is declared with. */
export function destinationOf(settings: Settings, receivers: readonly Receiver[]): Destination {
  const idsOf = (wanted: Receiver["type"]): string[] =>
    receivers.filter(({ type }) => type === wanted).map(({ id }) => id);
  const [service_id = null, ...affected_service_ids] = idsOf("service");
  const team_id = idsOf("team")[0] ?? settingsOf(settings, SERVICE).get(service_id ?? "")?.team_id ?? null;
  const targets = receivers.flatMap(({ type, id }): Target[] =>
    type === "user" || type === "schedule" ? [{ type, id }] : [],
  );
  const policy_ids = receivers.flatMap(({ type, id }) => {
    if (type === "service" || type === "team") return policyFor(settings, { [`${type}_id`]: id }).id;
    return type === "escalation_policy" ? id : [];
  });
  // A lone service or team needs no plan, and its incident then follows a later change of policy.
  const isPlain = receivers.length <= 1 && (service_id !== null || team_id !== null || receivers.length === 0);
  return {
    service_id,
    team_id,
    affected_service_ids,
    paging: isPlain ? null : { targets, policy_ids: [...new Set(policy_ids)] },
  };
}

/** Several receivers are paged side by side, level by level. People on their own come first, and then `fallback`. */
function plannedPolicy({ targets }: PagingPlan, policies: readonly Policy[], fallback: Policy): Policy {
  const [first] = policies;
  if (!first)
    return targets.length === 0
      ? fallback
      : { ...fallback, levels: [{ targets, timeout: fallback.levels[0]?.timeout ?? "15m" }, ...fallback.levels] };
  const levels = Array.from({ length: Math.max(...policies.map((policy) => policy.levels.length)) }, (_, index) => {
    const parallel = policies.flatMap((policy) => policy.levels[index] ?? []);
    return {
      targets: [...(index === 0 ? targets : []), ...parallel.flatMap((level) => level.targets)],
      timeout: parallel[0]?.timeout ?? "15m",
    };
  });
  return { ...first, levels };
}

/** The policy that an incident follows. */
export function policyUnder(
  settings: Settings,
  incident: Partial<Pick<Fields, "service_id" | "team_id">>,
  plan: PagingPlan | null,
): Policy {
  const own = policyFor(settings, incident);
  return plan
    ? plannedPolicy(
        plan,
        plan.policy_ids.flatMap((id) => settingsOf(settings, ESCALATION_POLICY).get(id) ?? []),
        own,
      )
    : own;
}
