import { INTEGRATION, type Integration, rightsOfIntegration, type Settings, settingsOf } from "@incident-ledger/domain";
import type { Scope } from "@incident-ledger/policy";
import { callerIn } from "../accounts/authenticate.ts";
import type { Caller } from "../core/caller.ts";
import { memberWith } from "../syncs/people.ts";

/** All that buttons and commands need. Any other scope counts only if the integration is cleared for it. */
const EVERYDAY: readonly Scope[] = ["incidents.read", "incidents.create", "incidents.respond", "timeline.reader"];

/** The one that carries the organisation's direct messages: the oldest that is enabled. */
export function slackIntegrationOf(settings: Settings): Integration | undefined {
  return [...settingsOf(settings, INTEGRATION).values()].find(({ kind, enabled }) => kind === "slack" && enabled);
}

/**
 * The member with that address, as far as they can act through Slack. On the record that is a personal key which bears
 * the integration's name, since it is the integration's word that they asked.
 */
export function callerThrough(
  settings: Settings,
  orgId: string,
  integration: Integration,
  email: string,
  now: Date,
): Caller | undefined {
  const member = memberWith(settings, email);
  const caller = member && callerIn(settings, orgId, member.id, now);
  if (!caller) return undefined;
  const cleared = rightsOfIntegration(settings, integration, now).scopes;
  return {
    ...caller,
    principal: { type: "api_key", id: integration.id, name: integration.name, user_id: member.id },
    scopes: new Set([...caller.scopes].filter((scope) => EVERYDAY.includes(scope) || cleared.has(scope))),
  };
}
