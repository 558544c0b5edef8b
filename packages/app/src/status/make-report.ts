import { DAY_MS, type Maintenances, type StatusReport, statusReportOf } from "@incident-ledger/domain";
import type { App } from "../core/app.ts";
import { maintenancesOf } from "../maintenance/maintenances.ts";
import { statusPageUrl } from "./page-type.ts";
import { type PublicIncidents, publicIncidentsOf } from "./public-incidents.ts";
import { orgOfSlug, pageWithSlug } from "./slugs.ts";

export interface Made {
  orgId: string;
  /** Folded states are replaced and never changed, so the same objects make the same report. */
  from: readonly unknown[];
  incidents: PublicIncidents;
  /** When the clock alone next changes it. */
  until: number;
  report: StatusReport;
}

function nextChange(maintenances: Maintenances, now: number): number {
  return [...maintenances.values()]
    .flatMap(({ start_time, end_time }) => [Date.parse(start_time), Date.parse(end_time)])
    .reduce((next, time) => (time > now && time < next ? time : next), (Math.floor(now / DAY_MS) + 1) * DAY_MS);
}

/** Gives `last` itself while there is no news, and undefined if no published page has the slug. */
export async function makeReport(app: App, slug: string, last: Made | undefined): Promise<Made | undefined> {
  const orgId = await orgOfSlug(app, slug);
  const page = orgId === undefined ? undefined : await pageWithSlug(app, orgId, slug);
  if (orgId === undefined || !page?.published) return undefined;
  const maintenances = await maintenancesOf(app, orgId);
  const incidents = await publicIncidentsOf(app, orgId, last?.orgId === orgId ? last.incidents : undefined);
  const [from, now] = [[page, maintenances, incidents], app.clock.now().getTime()];
  if (last && now < last.until && from.every((part, index) => part === last.from[index])) return last;
  const shown = [...incidents.byStream.values()].flatMap(({ incident }) => incident ?? []);
  const report = statusReportOf(page, statusPageUrl(app, page), { incidents: shown, maintenances }, now);
  return { orgId, from, incidents, until: nextChange(maintenances, now), report };
}
