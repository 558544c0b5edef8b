import type { ReactNode } from "react";
import { ResourceList } from "../../resource/index.ts";
import { useSources } from "../queries.ts";
import { ROUTERS } from "../resources.ts";
import { AlertTabs } from "../tabs.tsx";

export function RouterList(): ReactNode {
  const sources = useSources().data;
  const usersOf = (id: string): string | undefined =>
    sources?.flatMap(({ name, router_id }) => (router_id === id ? name : [])).join(", ");
  return (
    <ResourceList
      resource={ROUTERS}
      tabs={<AlertTabs />}
      advice="Without one, an alert pages its source's service, or else the default policy. Add a router to send alerts to teams, group them or suppress them."
      columns={[
        {
          header: "Sources",
          cell: ({ id }) => sources && (usersOf(id) || <span className="muted">None</span>),
        },
        {
          header: "Default receiver",
          cell: ({ default_receiver }) => default_receiver ?? <span className="muted">None</span>,
        },
      ]}
    />
  );
}
