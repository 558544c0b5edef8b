import type { ReactNode } from "react";
import { useCan } from "../session/index.ts";
import { NavTabs } from "../ui/index.ts";

const TABS = [
  { to: "/hooks", label: "Hooks", end: true },
  { to: "/hooks/integrations", label: "Integrations" },
];

export function HookTabs(): ReactNode {
  return useCan("settings.manage") && <NavTabs label="Hooks and integrations" tabs={TABS} />;
}
