import { allOf } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { useCan, useClient, useMe } from "../session/context.ts";
import type { Option } from "../ui/index.ts";
import { teamsOf } from "./catalog.ts";

export interface Stewardship {
  everything: boolean;
  teams: Option[];
  /** Whether the user looks after anything at all. */
  anything: boolean;
  isPending: boolean;
}

/** Admins look after every schedule and hook, and a team's managers after those of their team. */
export function useStewardship(): Stewardship {
  const [client, me] = [useClient(), useMe()];
  const [everything, responds] = [useCan("settings.manage"), useCan("incidents.respond")];
  const { data = [], isPending } = useQuery({
    queryKey: ["teams", "all"],
    queryFn: () => allOf("teams", teamsOf(client).list),
  });
  const teams = data
    .filter(({ manager_ids }) => everything || (responds && manager_ids.includes(me.id)))
    .map(({ id, name }) => ({ value: id, label: name }));
  return { everything, teams, anything: everything || teams.length > 0, isPending };
}
