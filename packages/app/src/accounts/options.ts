import { z } from "zod";
import type { App } from "../core/app.ts";
import { OIDC_PATH } from "../oidc/provider.ts";
import { hasAccounts } from "./register.ts";

export const authOptionsSchema = z.object({
  first_run: z.boolean().describe("There is no account yet."),
  registration_open: z.boolean().describe("An account can be made without an invitation."),
  oidc: z.object({ name: z.string(), url: z.string().describe("Where a browser begins to sign in.") }).nullable(),
});
export type AuthOptions = z.output<typeof authOptionsSchema>;

/** Asks the provider nothing, so that the login screen does not wait for one that is down. */
export async function authOptions({ database, config }: App): Promise<AuthOptions> {
  const first_run = !(await hasAccounts(database));
  return {
    first_run,
    registration_open: first_run || config.registration === "open",
    oidc: config.oidc ? { name: config.oidc.name, url: `${config.publicUrl}${OIDC_PATH}/start` } : null,
  };
}
