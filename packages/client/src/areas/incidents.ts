import type { Page, PageQuery } from "../pages.ts";
import { once, path } from "../request.ts";
import type { Incident, IncidentAction } from "../shapes.ts";
import type { Transport } from "../transport.ts";

/** A reference is an id, or a name or e-mail address, or `me`. Null clears a field. */
export interface IncidentFields {
  title?: string;
  description?: string | null;
  banner?: string | null;
  severity?: string;
  urgency?: string;
  phase?: string;
  service_id?: string | null;
  team_id?: string | null;
  assignee_id?: string | null;
  affected_service_ids?: string[];
  tags?: string[];
  private?: boolean;
  data_class?: string;
}

export type Declaration = IncidentFields & { title: string; visibility?: string };
export type IncidentPatch = IncidentFields & { owner_id?: string | null; version?: number };
export type Transition = { to_status: string; version?: number; note?: string; assignee_id?: string };

/** `status` and `severity` take several values, with commas. */
export type IncidentQuery = PageQuery &
  Partial<Record<"status" | "severity" | "service_id" | "assignee_id" | "q" | "from" | "to", string>>;

type Incidents = Promise<Page<"incidents", Incident>>;

export interface IncidentsApi {
  /** Repeats with the same key give the first incident. */
  declare(declaration: Declaration, idempotencyKey?: string): Promise<Incident>;
  list(query?: IncidentQuery): Incidents;
  /** Those that the user took part in. */
  listOf(user: string, query?: IncidentQuery): Incidents;
  /** The open ones that are assigned to the user, or paging them. */
  assignmentsOf(user: string, query?: IncidentQuery): Incidents;
  get(id: string, query?: { at?: string }): Promise<Incident>;
  edit(id: string, patch: IncidentPatch): Promise<Incident>;
  delete(id: string): Promise<void>;
  /** Unlike `transition`, succeeds where the incident is already there or past it. */
  act(id: string, action: IncidentAction, move?: { note?: string }): Promise<Incident>;
  transition(id: string, transition: Transition): Promise<Incident>;
}

export function incidents(transport: Transport): IncidentsApi {
  return {
    declare: (body, key) => transport.json({ method: "POST", path: "/incidents", body, ...once(key) }),
    list: (query) => transport.json({ method: "GET", path: "/incidents", query }),
    listOf: (user, query) => transport.json({ method: "GET", path: path`/users/${user}/incidents`, query }),
    assignmentsOf: (user, query) => transport.json({ method: "GET", path: path`/users/${user}/assignments`, query }),
    get: (id, query) => transport.json({ method: "GET", path: path`/incidents/${id}`, query }),
    edit: (id, body) => transport.json({ method: "PATCH", path: path`/incidents/${id}`, body }),
    delete: (id) => transport.done({ method: "DELETE", path: path`/incidents/${id}` }),
    act: (id, action, body = {}) =>
      transport.json({ method: "POST", path: path`/incidents/${id}/${action}`, body, repeatable: true }),
    transition: (id, body) => transport.json({ method: "POST", path: path`/incidents/${id}/transition`, body }),
  };
}
