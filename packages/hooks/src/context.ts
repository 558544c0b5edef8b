import { dataOf, isJsonObject, type JsonObject } from "@incident-ledger/events";
import type { Occasion } from "./handler.ts";

/** The incident and the alert, with what they refer to embedded if the hook asks for that. */
export function subjectsOf(
  { incident, alert, linked }: Occasion,
  embed: boolean,
): Pick<Occasion, "incident" | "alert"> {
  return embed
    ? { incident: incident && { ...incident, ...linked }, alert: alert && { ...alert, ...linked } }
    : { incident, alert };
}

export function templateContext(occasion: Occasion, embed: boolean): JsonObject {
  const { name, hook, event, receivedAt } = occasion;
  const { id, source, type, time, imactor } = event.attributes;
  return {
    ...subjectsOf(occasion, embed),
    event: { type: name, ledger_type: type, id, source, time, data: dataOf(event.payload) },
    webhook: { id: hook.id, event: name },
    user: imactor,
    // Not the time of each attempt, since every attempt sends the same bytes.
    timestamp: `${receivedAt.toISOString().slice(0, 16)}Z`,
  };
}

export function ruleContext(occasion: Occasion): JsonObject {
  const { incident, alert } = subjectsOf(occasion, true);
  // Until an alert is routed, its team is the one that it is on its way to.
  const { d_team } = occasion.linked;
  const d_team_id = incident?.team_id ?? (isJsonObject(d_team) ? d_team.id : null);
  const withTeam = (subject: JsonObject | undefined): JsonObject | undefined => subject && { d_team_id, ...subject };
  return { incident: withTeam(incident), alert: withTeam(alert), integration: occasion.hook, event: occasion.name };
}
