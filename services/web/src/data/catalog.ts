import type { Client, Named, SettingsApi } from "@incident-ledger/client";

export interface Team extends Named {
  description: string | null;
  member_ids: string[];
  manager_ids: string[];
  escalation_policy_id: string | null;
}

export interface Service extends Named {
  description: string | null;
  team_id: string | null;
  escalation_policy_id: string | null;
}

export function teamsOf(client: Client): SettingsApi<"teams", Team> {
  return client.settings<Team, "teams">({ path: "/org/teams", plural: "teams" });
}

export function servicesOf(client: Client): SettingsApi<"services", Service> {
  return client.settings<Service, "services">({ path: "/org/services", plural: "services" });
}
