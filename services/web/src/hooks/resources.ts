import type { Hook, Integration } from "@incident-ledger/client";
import { ArrowLeftRight, Webhook } from "lucide-react";
import type { Resource } from "../resource/index.ts";

export const HOOKS: Resource<Hook> = {
  address: "/hooks",
  key: "hooks",
  title: "Hooks",
  description: "Send events to a webhook, a chat service or a mailbox.",
  icon: Webhook,
  noun: "hook",
  plural: "hooks",
  api: (client) => client.hooks,
};

export const INTEGRATIONS: Resource<Integration> = {
  address: "/hooks/integrations",
  key: "integrations",
  title: "Integrations",
  description: "Keep each incident in step with a ticket in another tool, both ways.",
  icon: ArrowLeftRight,
  noun: "integration",
  plural: "integrations",
  api: (client) => client.integrations,
};
