import type { Incident, TimelineEntry } from "@incident-ledger/client";
import { keepPreviousData, type QueryKey, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useClient } from "../../session/index.ts";

/** Everything under it is reloaded when the incident gets an event. */
export function keyOf(id: string, ...part: unknown[]): QueryKey {
  return ["incidents", "one", id.toUpperCase(), ...part];
}

export function useIncident(id: string): UseQueryResult<Incident> {
  const client = useClient();
  return useQuery({ queryKey: keyOf(id, "now"), queryFn: () => client.incidents.get(id), staleTime: 0 });
}

export function useIncidentAt(id: string, at: string | undefined): UseQueryResult<Incident> {
  const client = useClient();
  return useQuery({
    queryKey: keyOf(id, "at", at),
    queryFn: () => client.incidents.get(id, { at }),
    enabled: at !== undefined,
    placeholderData: keepPreviousData,
  });
}

/** The incident's last events of some types, newest first. */
export function useLatest(id: string, type: string | undefined, limit: number): UseQueryResult<TimelineEntry[]> {
  const client = useClient();
  return useQuery({
    queryKey: keyOf(id, "latest", type, limit),
    queryFn: async () => (await client.timeline.list({ incident: id, type, limit, order: "desc" })).events,
    staleTime: 0,
  });
}
