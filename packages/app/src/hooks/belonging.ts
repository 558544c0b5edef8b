import {
  authorOf,
  destinationOf,
  fieldsOf,
  findSetting,
  type Incident,
  MEMBER,
  type Plan,
  planFor,
  type Reported,
  SCHEDULE,
  SERVICE,
  type Settings,
  settingsOf,
  TEAM,
} from "@incident-ledger/domain";
import { type JsonObject, Refusal } from "@incident-ledger/events";
import {
  isAlertStream,
  isScheduleStream,
  type LedgerRecord,
  type Opened,
  orgOf,
  scheduleStream,
} from "@incident-ledger/ledger";
import type { AlertScene } from "../alerts/scene.ts";

/** Whose event it is, for a hook's scope and for linked data. */
export type Belonging = Partial<Pick<Incident, "service_id" | "team_id" | "affected_service_ids" | "assignee_id">>;

function planOf(settings: Settings, { life, fields }: AlertScene): Plan {
  const report = { source_id: life.source_id, ...fields } as Reported;
  const at = new Date(life.created_at);
  try {
    return planFor(settings, life, report, at);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return planFor(settings, life, report, at, { entry: null });
  }
}

/** Routing may or may not have got to the alert, so this goes by where its source and its router send it. */
function belongingOfAlert(settings: Settings, alert: AlertScene): Belonging {
  const { receivers, service_ids } = planOf(settings, alert);
  const isOwned = receivers.some(({ type }) => type === "service" || type === "team");
  return destinationOf(settings, isOwned ? receivers : service_ids.map((id) => ({ type: "service", id })));
}

/** An event without an incident may still be of an alert or of a team's schedule, or name a service. */
export function belongingOf(
  settings: Settings,
  { stream }: LedgerRecord,
  opened: Opened,
  alert: AlertScene | undefined,
): Belonging {
  if (alert && isAlertStream(stream)) return belongingOfAlert(settings, alert);
  if (isScheduleStream(stream)) {
    const schedules = [...settingsOf(settings, SCHEDULE).values()];
    return { team_id: schedules.find(({ id }) => scheduleStream(orgOf(stream), id) === stream)?.team_id };
  }
  const { service_id, service, service_ids } = fieldsOf(opened);
  const found = findSetting(settings, SERVICE, String(service_id ?? service));
  const affected_service_ids = Array.isArray(service_ids) ? service_ids.filter((id) => typeof id === "string") : [];
  return { service_id: found?.id, team_id: found?.team_id, affected_service_ids };
}

export function linkedTo(settings: Settings, record: LedgerRecord, about: Belonging): JsonObject {
  const members = settingsOf(settings, MEMBER);
  const user = members.get(authorOf(record)) ?? members.get(about.assignee_id ?? "");
  const team = settingsOf(settings, TEAM).get(about.team_id ?? "");
  const service = settingsOf(settings, SERVICE).get(about.service_id ?? "");
  return {
    d_user: user ? { id: user.id, name: user.name, email: user.email } : null,
    d_team: team ? { id: team.id, name: team.name, description: team.description } : null,
    d_service: service ? { id: service.id, name: service.name, description: service.description } : null,
  };
}
