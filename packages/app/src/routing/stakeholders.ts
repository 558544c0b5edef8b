import { type Named, referenceTo, resolveReferences, STAKEHOLDER } from "@incident-ledger/domain";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { commandIncident } from "../incidents/command.ts";
import type { SettingType } from "../settings/setting-type.ts";
import { informing } from "./incidents.ts";

export type Stakeholder = Named & { addresses: string[] };

export const STAKEHOLDER_TYPE: SettingType<Stakeholder> = { definition: STAKEHOLDER, sealed: ["addresses"] };
export const informInput = z.object({ stakeholder_id: referenceTo(STAKEHOLDER) });

export async function informStakeholder(
  app: App,
  caller: Caller,
  id: string,
  input: z.output<typeof informInput>,
): Promise<void> {
  authorise(caller, "incidents.respond");
  const settings = await app.states.settings(caller.orgId);
  await commandIncident(app, caller, id, (_, state) =>
    informing(state, [resolveReferences(settings, input).stakeholder_id]),
  );
}
