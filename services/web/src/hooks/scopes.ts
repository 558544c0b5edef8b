import { allOf, type Hook } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { servicesOf, useStewardship } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import type { Option } from "../ui/index.ts";

const WHOLE = "organisation";

export function scopeToValue(scope: Hook["scope"]): string {
  const [field, id] = Object.entries(scope ?? {})[0] ?? [];
  return field ? `${field}:${id}` : WHOLE;
}

export function valueToScope(value: string): Hook["scope"] {
  const [field = "", id] = value.split(":");
  return value === WHOLE ? null : { [field]: id };
}

/** The scopes in which the user may keep hooks. */
export function useScopes(): Option[] {
  const client = useClient();
  const { everything, teams } = useStewardship();
  const { data: services = [] } = useQuery({
    queryKey: ["services", "all"],
    queryFn: () => allOf("services", servicesOf(client).list),
  });
  return [
    ...(everything ? [{ value: WHOLE, label: "Whole organisation" }] : []),
    ...teams.map(({ value, label }) => ({ value: scopeToValue({ team_id: value }), label: `Team: ${label}` })),
    ...services
      .filter(({ team_id }) => everything || teams.some(({ value }) => value === team_id))
      .map(({ id, name }) => ({ value: scopeToValue({ service_id: id }), label: `Service: ${name}` })),
  ];
}

export function useScopeName(): (hook: Hook) => string | undefined {
  const scopes = useScopes();
  return ({ scope }) => scopes.find(({ value }) => value === scopeToValue(scope))?.label;
}
