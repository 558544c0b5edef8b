import { SEVERITIES, type Severity } from "@incident-ledger/events";
import { z } from "zod";
import { PHASES } from "../incident/vocabulary.ts";
import { DAY_MS } from "../oncall/wall-clock.ts";
import { MAINTENANCE_STATUSES, type Maintenances, maintenanceStatusAt } from "./maintenance.ts";
import type { StatusPage } from "./settings.ts";
import { componentsFor } from "./surface.ts";

export const HISTORY_DAYS = 90;

/** From the best to the worst. */
export const COMPONENT_STATES = ["operational", "maintenance", "degraded", "partial_outage", "major_outage"] as const;
export type ComponentState = (typeof COMPONENT_STATES)[number];

const state = z.enum(COMPONENT_STATES);
const names = z.array(z.string()).describe("The names of the page's components that it touches.");
const update = z.object({
  id: z.string(),
  phase: z.enum(PHASES),
  body: z.string(),
  posted_at: z.string(),
  amended_at: z.string().nullable(),
});

export const statusReportSchema = z.object({
  name: z.string(),
  url: z.string(),
  state,
  updated_at: z.string(),
  stale_since: z.string().optional().describe("Only while the database is down: when this was last known to hold."),
  components: z.array(
    z.object({
      name: z.string(),
      state,
      history: z.array(z.object({ date: z.string(), state })).describe("The worst of each UTC day, oldest first."),
    }),
  ),
  incidents: z.array(
    z.object({
      id: z.string(),
      state,
      components: names,
      started_at: z.string().describe("The time of its first public update."),
      resolved_at: z.string().nullable(),
      updates: z.array(update).describe("Newest first."),
    }),
  ),
  maintenances: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      status: z.enum(MAINTENANCE_STATUSES),
      components: names,
      start_time: z.string(),
      end_time: z.string(),
      created_at: z.string(),
    }),
  ),
});
/** All that a status page tells. Every format is made from this, so nothing else can reach one. */
export type StatusReport = z.output<typeof statusReportSchema>;
export type PublicUpdate = z.output<typeof update>;
export type PublicIncident = Omit<StatusReport["incidents"][number], "components"> & { service_ids: string[] };

export function stateOfSeverity(severity: Severity): ComponentState {
  return (["major_outage", "partial_outage"] as const)[SEVERITIES.indexOf(severity)] ?? "degraded";
}

/** A stretch of time in which some components were not operational. `to` is Infinity for an open incident. */
interface Spell {
  state: ComponentState;
  components: string[];
  from: number;
  to: number;
  isCurrent: boolean;
}

function worstOf(all: readonly { state: ComponentState }[]): ComponentState {
  return COMPONENT_STATES.findLast((one) => all.some(({ state }) => state === one)) ?? "operational";
}

function spellsOf({ incidents, maintenances }: Pick<StatusReport, "incidents" | "maintenances">): Spell[] {
  return [
    ...incidents.map(({ state, components, started_at, resolved_at }) => ({
      state,
      components,
      from: Date.parse(started_at),
      to: resolved_at === null ? Infinity : Date.parse(resolved_at),
      isCurrent: resolved_at === null,
    })),
    ...maintenances
      .filter(({ status }) => status !== "scheduled")
      .map(({ components, start_time, end_time, status }) => ({
        state: "maintenance" as const,
        components,
        from: Date.parse(start_time),
        to: Date.parse(end_time) - 1,
        isCurrent: status === "in_progress",
      })),
  ];
}

export interface Happenings {
  incidents: readonly PublicIncident[];
  maintenances: Maintenances;
}

export function statusReportOf(page: StatusPage, url: string, all: Happenings, now: number): StatusReport {
  const first = (Math.floor(now / DAY_MS) - HISTORY_DAYS + 1) * DAY_MS;
  const isShown = (components: readonly string[], end: string | null): boolean =>
    components.length > 0 && (end === null || Date.parse(end) >= first);
  const incidents = all.incidents
    .map(({ service_ids, ...incident }) => ({ ...incident, components: componentsFor(page, service_ids) }))
    .filter(({ components, resolved_at }) => isShown(components, resolved_at))
    .sort((a, b) => b.started_at.localeCompare(a.started_at));
  const maintenances = [...all.maintenances.values()]
    .filter((one) => one.public)
    .map((one) => {
      const { id, name, start_time, end_time, created_at } = one;
      const [status, components] = [maintenanceStatusAt(one, now), componentsFor(page, one.service_ids)];
      return { id, name, status, components, start_time, end_time, created_at };
    })
    .filter(({ components, end_time }) => isShown(components, end_time))
    .sort((a, b) => a.start_time.localeCompare(b.start_time));

  const spells = spellsOf({ incidents, maintenances });
  const days = Array.from({ length: HISTORY_DAYS }, (_, index) => first + index * DAY_MS);
  const components = page.components.map(({ name }) => {
    const own = spells.filter(({ components }) => components.includes(name));
    const history = days.map((day) => ({
      date: new Date(day).toISOString().slice(0, 10),
      state: worstOf(own.filter(({ from, to }) => from < day + DAY_MS && to >= day)),
    }));
    return { name, state: worstOf(own.filter(({ isCurrent }) => isCurrent)), history };
  });
  const updated_at = [
    ...incidents.flatMap(({ resolved_at, updates }) => [
      resolved_at,
      ...updates.map((one) => one.amended_at ?? one.posted_at),
    ]),
    ...maintenances.map(lastNewsOf),
  ].reduce<string>((latest, time) => (time !== null && time > latest ? time : latest), page.created_at);
  return { name: page.name, url, state: worstOf(components), updated_at, components, incidents, maintenances };
}

export function lastNewsOf({ status, created_at, start_time, end_time }: StatusReport["maintenances"][number]): string {
  const time = { scheduled: created_at, in_progress: start_time, completed: end_time }[status];
  return time > created_at ? time : created_at;
}
