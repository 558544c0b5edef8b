import type { ReactNode } from "react";
import { ResourceList } from "../../resource/index.ts";
import { INTEGRATIONS } from "../resources.ts";
import { HookTabs } from "../tabs.tsx";
import { Health } from "./health.tsx";
import { useKindName } from "./kinds.ts";
import { matchInWords } from "./match.tsx";

export function IntegrationList(): ReactNode {
  const kindName = useKindName();
  return (
    <ResourceList
      resource={INTEGRATIONS}
      tabs={<HookTabs />}
      advice="Connect Jira, ServiceNow, PagerDuty or Slack. Try it on a spare project or channel first."
      columns={[
        { header: "Health", cell: (integration) => <Health integration={integration} /> },
        { header: "Kind", cell: ({ kind }) => kindName(kind) },
        { header: "Incidents", cell: ({ match }) => matchInWords(match) },
      ]}
    />
  );
}
