import type { Named, WholeHook } from "@incident-ledger/domain";
import { durationField, millisecondsOf } from "@incident-ledger/events";
import { newSigningSecret } from "@incident-ledger/hooks";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import type { SettingType } from "../settings/setting-type.ts";
import { changeSettingOf } from "../settings/settings.ts";

export const rotateInput = z.object({
  grace: durationField("0", "30d").nullish().describe("How long requests are signed with the old secret too."),
});
export const rotatedSchema = z.object({
  id: z.uuid(),
  secret: z.string(),
  previous_secret_expires_at: z.string().nullable(),
});
export type Rotated = z.output<typeof rotatedSchema>;

type Signing = Pick<WholeHook, "clearance" | "secret" | "previous_secret">;

/** Of a hook or an integration. */
export async function rotateSigningSecret<Value extends Named, Whole extends Value & Signing>(
  app: App,
  caller: Caller,
  type: SettingType<Value, Whole>,
  idOrName: string,
  { grace }: z.output<typeof rotateInput>,
): Promise<Rotated> {
  const secret = newSigningSecret();
  const graceMs = millisecondsOf(grace ?? "0");
  const until = graceMs > 0 ? new Date(app.clock.now().getTime() + graceMs).toISOString() : null;
  const { id } = await changeSettingOf(app, caller, type, idOrName, (_, whole) => {
    // The secret lets its holder speak for whatever the setting is cleared for.
    authorise(caller, ...whole.clearance);
    return { ...whole, secret, previous_secret: until === null ? null : { secret: whole.secret, until } };
  });
  return { id, secret, previous_secret_expires_at: until };
}
