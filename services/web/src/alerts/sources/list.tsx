import type { ReactNode } from "react";
import { Link } from "react-router";
import { useNames } from "../../data/index.ts";
import { ResourceList } from "../../resource/index.ts";
import { useRouters } from "../queries.ts";
import { SOURCES } from "../resources.ts";
import { AlertTabs } from "../tabs.tsx";
import { guideOf } from "./kinds.ts";

export function SourceList(): ReactNode {
  const routers = useRouters().data;
  const serviceName = useNames("services");
  return (
    <ResourceList
      resource={SOURCES}
      tabs={<AlertTabs />}
      advice="Add one for Alertmanager, Grafana, Datadog or any script that can make a request."
      columns={[
        { header: "Kind", cell: ({ kind }) => guideOf(kind).label },
        {
          header: "Router",
          cell: ({ router_id }) => {
            const router = routers?.find(({ id }) => id === router_id);
            return router && <Link to={`/alerts/routers/${router.id}`}>{router.name}</Link>;
          },
        },
        { header: "Service", cell: ({ service_id }) => serviceName(service_id) },
      ]}
    />
  );
}
