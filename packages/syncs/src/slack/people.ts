import { z } from "zod";
import { type Person, SyncFailure } from "../kind.ts";
import type { SlackApi } from "./web-api.ts";

export const identitySchema = z.object({
  team: z.string(),
  team_id: z.string(),
  enterprise_id: z.string().nullish(),
  user: z.string(),
});
const userSchema = z.object({
  user: z.object({
    id: z.string(),
    team_id: z.string().nullish(),
    name: z.string().nullish(),
    deleted: z.boolean().nullish(),
    is_bot: z.boolean().nullish(),
    is_email_confirmed: z.boolean().nullish(),
    enterprise_user: z.object({ enterprise_id: z.string() }).nullish(),
    profile: z.object({ real_name: z.string().nullish(), email: z.string().nullish() }).nullish(),
  }),
});

/**
 * A Slack user, or undefined if there is none. They have an `email` only if the app's own workspace vouches for it:
 * a shared channel also holds people from other workspaces, whose admins can give them any address.
 */
export async function findSlackPerson(
  api: SlackApi,
  by: { user: string } | { email: string },
): Promise<Person | undefined> {
  try {
    const [home, { user }] = await Promise.all([
      api.get("auth.test", {}, identitySchema),
      api.get("user" in by ? "users.info" : "users.lookupByEmail", by, userSchema),
    ]);
    const isAtHome =
      user.team_id === home.team_id ||
      (!!home.enterprise_id && user.enterprise_user?.enterprise_id === home.enterprise_id);
    // Not every answer says whether the address is confirmed.
    const isVouchedFor = isAtHome && user.is_email_confirmed !== false && !user.deleted && !user.is_bot;
    return {
      name: user.profile?.real_name || user.name || user.id,
      external_id: user.id,
      ...(isVouchedFor && user.profile?.email && { email: user.profile.email.toLowerCase() }),
    };
  } catch (error) {
    if (error instanceof SyncFailure && error.reason === "gone") return undefined;
    throw error;
  }
}
