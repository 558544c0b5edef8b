import type { ReactNode } from "react";
import { ResourceList } from "../resource/index.ts";
import { counted } from "../ui/index.ts";
import { destinationOf, eventsInWords, HookState, handlerName } from "./describe.tsx";
import { HOOKS } from "./resources.ts";
import { useScopeName } from "./scopes.ts";
import { HookTabs } from "./tabs.tsx";

export function HookList(): ReactNode {
  const scopeName = useScopeName();
  return (
    <ResourceList
      resource={HOOKS}
      tabs={<HookTabs />}
      advice="Add one to tell Slack, Teams or a service of your own when an incident opens or resolves."
      summaryOf={destinationOf}
      columns={[
        { header: "State", cell: (hook) => <HookState hook={hook} /> },
        { header: "Handler", cell: ({ handler }) => handlerName(handler) },
        {
          header: "Events",
          cell: (hook) => (hook.events.length > 2 ? counted(hook.events.length, "event") : eventsInWords(hook)),
        },
        { header: "Scope", cell: scopeName, hideOnPhone: true },
      ]}
    />
  );
}
