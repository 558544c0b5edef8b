import { type AlertDetail, type AlertSource, allOf, type Router } from "@incident-ledger/client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useCan, useClient } from "../session/index.ts";

export function useAlert(id: string): UseQueryResult<AlertDetail> {
  const { alerts } = useClient();
  return useQuery({ queryKey: ["alerts", "one", id], queryFn: () => alerts.get(id), enabled: id !== "" });
}

/** Never loads for a role that may not read sources. */
export function useSources(): UseQueryResult<AlertSource[]> {
  const { alertSources } = useClient();
  return useQuery({
    queryKey: ["alert-sources", "all"],
    queryFn: () => allOf("alert_sources", alertSources.list),
    enabled: useCan("settings.manage"),
  });
}

export function useRouters(): UseQueryResult<Router[]> {
  const { routers } = useClient();
  return useQuery({ queryKey: ["routers", "all"], queryFn: () => allOf("routers", routers.list) });
}
