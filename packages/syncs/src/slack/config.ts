import { z } from "zod";
import { baseUrlField } from "../config-fields.ts";

export const slackConfig = z.strictObject({
  base_url: baseUrlField.default("https://slack.com"),
  bot_token: z
    .string()
    .regex(/^xox[\x21-\x7e]{1,500}$/, "must be the app's Bot User OAuth Token, which begins with xoxb-")
    .describe("The app's Bot User OAuth Token."),
  signing_secret: z
    .string()
    .regex(/^[\x21-\x7e]{1,500}$/, "must be printable ASCII without spaces")
    .describe("The app's Signing Secret."),
  channel: z
    .string()
    .regex(/^[CG][A-Z0-9]{2,30}$/, "must be the channel's id, such as C0123456789, which ends its About tab")
    .describe("The id of the channel for incidents."),
});
export type SlackConfig = z.output<typeof slackConfig>;

export function rootOf({ base_url }: SlackConfig): string {
  return base_url.replace(/(\/api)?\/*$/, "");
}
