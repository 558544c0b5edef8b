import type { ReactNode } from "react";
import { useCan } from "../session/index.ts";
import { NavTabs } from "../ui/index.ts";

const TABS = [
  { to: "/alerts", label: "Alerts", end: true },
  { to: "/alerts/sources", label: "Sources" },
  { to: "/alerts/routers", label: "Routers" },
];

export function AlertTabs(): ReactNode {
  return useCan("settings.manage") && <NavTabs label="Alerts, sources and routers" tabs={TABS} />;
}
