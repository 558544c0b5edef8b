import { z } from "zod";
import { MEMBER } from "../access/kinds.ts";
import { SERVICE } from "../catalog/service.ts";
import { TEAM } from "../catalog/team.ts";
import { ESCALATION_POLICY } from "../escalation/policy.ts";
import { SCHEDULE } from "../oncall/schedule.ts";
import { findSetting, nameOf } from "../settings/references.ts";
import { type Kind, type Setting, type Settings, settingsOf } from "../settings/settings.ts";

/** Where several share a name, the first of these wins, unless it is written as `team:payments`. */
const KINDS = {
  service: SERVICE,
  team: TEAM,
  escalation_policy: ESCALATION_POLICY,
  schedule: SCHEDULE,
  router: { name: "router" },
  user: MEMBER,
} satisfies Record<string, Kind<Setting>>;
const TYPES = Object.keys(KINDS) as (keyof typeof KINDS)[];

export const receiverSchema = z.object({ type: z.enum(TYPES), id: z.string() });
export type Receiver = z.output<typeof receiverSchema>;

export function findReceiver(settings: Settings, written: string, types = TYPES): Receiver | undefined {
  const [, prefix, rest = ""] = /^(\w+):(.+)$/s.exec(written) ?? [];
  const candidates = [
    ...types
      .filter((type) => type === prefix || type === `escalation_${prefix}`)
      .map((type) => ({ type, name: rest.trim() })),
    ...types.map((type) => ({ type, name: written })),
  ];
  for (const { type, name } of candidates) {
    const found = findSetting<Setting>(settings, KINDS[type], name);
    if (found) return { type, id: found.id };
  }
  return undefined;
}

/** Undefined once it is gone. */
export function nameOfReceiver(settings: Settings, { type, id }: Receiver): string | undefined {
  const found = settingsOf<Setting>(settings, KINDS[type]).get(id);
  return found && nameOf(KINDS[type], found);
}
