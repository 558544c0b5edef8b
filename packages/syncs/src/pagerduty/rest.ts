import { z } from "zod";
import { exchange } from "../exchange.ts";
import type { Change, Door, Person, Standing } from "../kind.ts";
import { type PagerDutyConfig, rootOf, STATES } from "./config.ts";

export const timeField = z.iso.datetime({ offset: true }).transform((time) => new Date(time).toISOString());
export const agentField = z.object({ id: z.string(), type: z.string(), summary: z.string().nullish() }).nullish();

const incidents = z.object({
  incidents: z.array(
    z.object({ id: z.string(), status: z.enum(STATES), html_url: z.string(), last_status_change_at: timeField }),
  ),
});
const notes = z.object({
  notes: z.array(z.object({ id: z.string(), content: z.string(), created_at: timeField, user: agentField })),
});
const alerts = z.object({
  alerts: z.array(z.object({ alert_key: z.string().nullish() })),
  more: z.boolean().nullish(),
});

const user = z.object({ user: z.object({ email: z.string() }) });

const logEntries = z.object({
  log_entries: z.array(
    z.object({
      type: z.string(),
      incident: z.object({ id: z.string(), incident_key: z.string().nullish() }).nullish(),
    }),
  ),
  more: z.boolean().nullish(),
});

const MAX_ALERT_PAGES = 10;
/** PagerDuty lists no more than 10,000 items. What lies beyond is left to reconciliation. */
const MAX_LOG_PAGES = 100;

export function personOf(agent: z.output<typeof agentField>): Person | null {
  return agent?.type.startsWith("user") ? { name: agent.summary ?? agent.id, external_id: agent.id } : null;
}

/** The REST API of the region that takes the events. Any other server is taken to serve both. */
export function restUrlOf(base_url: string): string {
  return rootOf(base_url).replace(/^https:\/\/events(\.(?:eu\.)?pagerduty\.com)$/, "https://api$1");
}

/** Reads only. It needs the config's `api_token`. */
export class Rest {
  readonly #config: PagerDutyConfig;
  readonly #door: Door;

  constructor(config: PagerDutyConfig, door: Door) {
    this.#config = config;
    this.#door = door;
  }

  /** The newest incident with an alert of that key. */
  async incidentOf(incident_key: string): Promise<z.output<typeof incidents>["incidents"][number] | undefined> {
    const query = { incident_key, date_range: "all", sort_by: "created_at:desc", limit: "1" };
    return (await this.#get(`/incidents?${new URLSearchParams(query)}`, incidents)).incidents[0];
  }

  /** Grouping and merging give an incident several alerts. */
  async alertKeysOf(incidentId: string): Promise<string[]> {
    const keys: string[] = [];
    for (let page = 0, offset = 0; page < MAX_ALERT_PAGES; page++) {
      const path = `/incidents/${encodeURIComponent(incidentId)}/alerts?limit=100&offset=${offset}`;
      const found = await this.#get(path, alerts, true);
      keys.push(...found.alerts.flatMap(({ alert_key }) => alert_key ?? []));
      offset += found.alerts.length;
      if (!found.more) break;
    }
    return keys;
  }

  /** The alert keys of every incident in the account that was acknowledged, resolved or annotated since then. */
  async keysChangedSince(since: Date): Promise<string[]> {
    const changed = new Map<string, string | null | undefined>();
    const query = { since: since.toISOString(), until: this.#door.now().toISOString(), "include[]": "incidents" };
    for (let page = 0, offset = 0; page < MAX_LOG_PAGES; page++) {
      const found = await this.#get(
        `/log_entries?${new URLSearchParams(query)}&limit=100&offset=${offset}`,
        logEntries,
      );
      for (const { type, incident } of found.log_entries)
        if (incident && /^(acknowledge|resolve|annotate)_/.test(type)) changed.set(incident.id, incident.incident_key);
      offset += found.log_entries.length;
      if (!found.more) break;
    }
    const keys: string[] = [];
    for (const [id, key] of changed) keys.push(...(key ? [key] : await this.alertKeysOf(id)));
    return keys;
  }

  async emailOf(userId: string): Promise<string> {
    return (await this.#get(`/users/${encodeURIComponent(userId)}`, user, true)).user.email;
  }

  async standingOf(key: string): Promise<Standing> {
    const incident = await this.incidentOf(key);
    // Events are processed some time after their 202, and a suppressed alert never gets an incident.
    if (!incident) return { status: undefined, changed_at: new Date(0).toISOString(), notes: [] };
    const found = await this.#get(`/incidents/${encodeURIComponent(incident.id)}/notes`, notes, true);
    const changes = found.notes.map(
      ({ id, content, created_at, user }): Change => ({
        id: `note:${id}:${key}`,
        ticket: { id: key, marker: key },
        time: created_at,
        actor: personOf(user),
        ours: false,
        note: content,
      }),
    );
    return {
      status: incident.status,
      changed_at: incident.last_status_change_at,
      notes: changes.sort((one, other) => one.time.localeCompare(other.time)),
    };
  }

  #get<Answer>(path: string, answer: z.ZodType<Answer>, ofTicket = false): Promise<Answer> {
    return exchange(this.#door, {
      service: "PagerDuty's REST API",
      method: "GET",
      url: `${restUrlOf(this.#config.base_url)}${path}`,
      headers: {
        accept: "application/vnd.pagerduty+json;version=2",
        authorization: `Token token=${this.#config.api_token}`,
      },
      answer,
      ofTicket,
    });
  }
}
