import type { AnnouncementRule } from "@incident-ledger/client";
import { Megaphone } from "lucide-react";
import { Checkbox, EnabledBadge } from "../../ui/index.ts";
import { checked, part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { DescriptionField } from "../kind/parts.tsx";
import { HookField, HookName } from "./hooks.tsx";
import { MatchCard, MatchField, readMatch, writeMatch } from "./match.tsx";

type Draft = Pick<AnnouncementRule, "name" | "description" | "hook_id" | "enabled"> & { match: string };

export const ANNOUNCEMENT_RULES: Kind<AnnouncementRule, Draft> = {
  path: "announcement-rules",
  title: "Announcement rules",
  noun: "rule",
  description: "Post matching incidents to a chat channel.",
  icon: Megaphone,
  plural: "announcement_rules",
  api: (client) => client.announcementRules,
  create: "announcementRules.create",
  change: "announcementRules.create",
  columns: [
    {
      header: "State",
      cell: ({ enabled }) => <EnabledBadge enabled={enabled} />,
    },
    { header: "Hook", cell: ({ hook_id }) => <HookName id={hook_id} /> },
  ],
  draftOf: (rule) => ({
    name: rule?.name ?? "",
    description: rule?.description ?? null,
    hook_id: rule?.hook_id ?? "",
    match: writeMatch(rule?.match),
    enabled: rule?.enabled ?? true,
  }),
  fieldsOf: (draft) => ({ ...draft, match: readMatch(draft.match) }),
  Fields: ({ form }) => (
    <>
      <DescriptionField {...part(form, "description")} />
      <HookField hint="Usually one for Slack, Teams, Discord or ntfy." {...part(form, "hook_id")} />
      <MatchField {...part(form, "match")} />
      <Checkbox label="Enabled" {...checked(part(form, "enabled"))} />
    </>
  ),
  Details: MatchCard,
};
