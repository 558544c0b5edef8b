import type { AlertSource, Router } from "@incident-ledger/client";
import { Plug, Split } from "lucide-react";
import type { Resource } from "../resource/index.ts";

export const SOURCES: Resource<AlertSource> = {
  address: "/alerts/sources",
  key: "alert-sources",
  title: "Sources",
  description: "One address for each monitoring tool.",
  icon: Plug,
  noun: "source",
  plural: "alert_sources",
  api: (client) => client.alertSources,
};

export const ROUTERS: Resource<Router> = {
  address: "/alerts/routers",
  key: "routers",
  title: "Routers",
  description: "Rules that decide who is paged for an alert.",
  icon: Split,
  noun: "router",
  plural: "routers",
  api: (client) => client.routers,
};
