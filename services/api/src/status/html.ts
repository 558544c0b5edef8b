import { COMPONENT_STATES, HISTORY_DAYS, type PublicUpdate, type StatusReport } from "@incident-ledger/domain";
import { escapeMarkup as text } from "@incident-ledger/events";
import { STYLE } from "./style.ts";
import {
  dayOf,
  headlineOf,
  listed,
  MAINTENANCE_NAMES,
  momentOf,
  PHASE_NAMES,
  periodOf,
  STATE_NAMES,
} from "./wording.ts";

type Incident = StatusReport["incidents"][number];
type Maintenance = StatusReport["maintenances"][number];

/** It needs no script, and loads nothing. */
function document(title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text(title)}</title>
<link rel="icon" href="data:,">${head}
<style>${STYLE}</style>
${body}
</html>`;
}

function section(heading: string, content: string): string {
  return content && `<section><h2>${heading}</h2>${content}</section>`;
}

function card(rows: readonly string[]): string {
  return rows.length > 0 ? `<div class="card">${rows.join("\n")}</div>` : "";
}

function banner({ state, components }: StatusReport): string {
  const affected = components.filter((one) => one.state !== "operational").map(({ name }) => name);
  const [headline, detail] =
    state === "operational"
      ? ["All systems operational", "We know of no problems at the moment."]
      : [STATE_NAMES[state], `${listed(affected)} ${affected.length > 1 ? "are" : "is"} affected.`];
  return `<p class="banner ${state}"><span><strong>${headline}</strong>${text(detail)}</span></p>`;
}

function staleness({ stale_since }: StatusReport): string {
  if (!stale_since) return "";
  return `<p class="banner degraded"><span><strong>This page may be out of date</strong>It cannot be updated at the moment, and shows how things stood on ${momentOf(stale_since)}.</span></p>`;
}

function update({ phase, body, posted_at, amended_at }: PublicUpdate): string {
  const time = `<time datetime="${posted_at}">${momentOf(posted_at)}</time>${amended_at ? " · edited" : ""}`;
  return `<li><b>${PHASE_NAMES[phase]}</b> <small>${time}</small><p>${text(body)}</p></li>`;
}

function updates(incident: Incident): string {
  return `<ol class="updates">${incident.updates.map(update).join("")}</ol>`;
}

function openIncident(incident: Incident): string {
  return `<article class="card ${incident.state}" id="${incident.id}">
<div><h3>${text(headlineOf(incident))}</h3><small>Since ${momentOf(incident.started_at)}</small></div>
${updates(incident)}</article>`;
}

function pastIncident(incident: Incident, resolvedAt: string): string {
  return `<details class="operational" id="${incident.id}"><summary class="row">
<div><h3>${text(headlineOf(incident))}</h3><small>${periodOf(incident.started_at, resolvedAt)}</small></div>
<span class="state">${PHASE_NAMES.resolved}</span></summary>${updates(incident)}</details>`;
}

function maintenance({ id, name, status, components, start_time, end_time }: Maintenance): string {
  return `<article class="row maintenance" id="${id}">
<div><h3>${text(name)}</h3><small>${periodOf(start_time, end_time)}<br>Affects ${text(listed(components))}</small></div>
<span class="state">${MAINTENANCE_NAMES[status]}</span></article>`;
}

function component({ name, state, history }: StatusReport["components"][number]): string {
  const days = history.map(
    (day) => `<i class="${day.state}" title="${dayOf(day.date)}: ${STATE_NAMES[day.state]}"></i>`,
  );
  const bad = history.filter((day) => day.state !== "operational" && day.state !== "maintenance").length;
  const summary = bad === 0 ? "No incidents" : `Incidents on ${bad} ${bad === 1 ? "day" : "days"}`;
  return `<div><div class="row"><h3>${text(name)}</h3><span class="state ${state}">${STATE_NAMES[state]}</span></div>
<div class="days" aria-hidden="true">${days.join("")}</div>
<small class="row"><span>${HISTORY_DAYS} days ago</span><span>${summary}</span><span>Today</span></small></div>`;
}

function history({ incidents, maintenances }: StatusReport): string {
  const past = [
    ...incidents.flatMap((one) =>
      one.resolved_at ? { at: one.started_at, html: pastIncident(one, one.resolved_at) } : [],
    ),
    ...maintenances.flatMap((one) =>
      one.status === "completed" ? { at: one.start_time, html: maintenance(one) } : [],
    ),
  ].sort((a, b) => b.at.localeCompare(a.at));
  return card(
    past.length > 0 ? past.map(({ html }) => html) : ['<p class="quiet">No past incidents or maintenance.</p>'],
  );
}

export function statusHtml(report: StatusReport): string {
  const { name, url, components, incidents, maintenances } = report;
  const title = /\bstatus\b/i.test(name) ? name : `${name} status`;
  const feed = `${text(url)}.atom`;
  const open = incidents.filter(({ resolved_at }) => resolved_at === null);
  const legend = `<ul class="legend">${COMPONENT_STATES.map((one) => `<li class="${one}">${STATE_NAMES[one]}</li>`).join("")}</ul>`;
  return document(
    title,
    `<link rel="alternate" type="application/atom+xml" href="${feed}">`,
    `<header><h1>${text(title)}</h1><a href="${feed}">Feed</a></header>
<main>${staleness(report)}${banner(report)}
${section("Happening now", open.map(openIncident).join(""))}
${section("Maintenance", card(maintenances.filter(({ status }) => status !== "completed").map(maintenance)))}
${section("Components", components.length > 0 ? card(components.map(component)) + legend : "")}
${section(`Past ${HISTORY_DAYS} days`, history(report))}</main>
<footer>All times are UTC · <a href="${feed}">Atom</a> · <a href="${text(url)}.json">JSON</a></footer>`,
  );
}

export function missingPageHtml(): string {
  const advice = '<p class="quiet">Check the address. The page may have moved, or may not be published yet.</p>';
  return document(
    "No such status page",
    "",
    `<header><h1>There is no status page here</h1></header><main>${advice}</main>`,
  );
}
