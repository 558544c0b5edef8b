import type { Database } from "@incident-ledger/database";
import { type Fact, type Incident, lackingOf, type Outline, summarise, toIncident } from "@incident-ledger/domain";
import type { Instant } from "@incident-ledger/events";
import { maySeeIncident } from "@incident-ledger/policy";
import { sql } from "kysely";
import { conditionsOf, type IncidentFilters, isShownTo, type Sql, table, type Viewer } from "./selection.ts";

export interface IncidentPlace {
  started: Instant;
  seq: number;
}

/** Newest first, by when they started. */
export async function selectIncidents(
  database: Database,
  viewer: Viewer,
  filters: IncidentFilters,
  { after, limit }: { after?: IncidentPlace; limit: number },
): Promise<{ incidents: Incident[]; next: IncidentPlace | undefined }> {
  const beyond = after ? [sql`(i.started, i.first_seq) < (${after.started}, ${after.seq})`] : [];
  const order = sql`order by i.started desc, i.first_seq desc`;
  const select = async (source: Sql): Promise<(IncidentPlace & { incident: string })[]> => {
    const { rows } = await sql<IncidentPlace & { incident: string }>`
      select started, first_seq::float8 as seq, incident from ${source} i
      where ${sql.join([...conditionsOf(viewer, filters), ...beyond], sql` and `)} ${order} limit ${limit + 1}`.execute(
      database,
    );
    return rows;
  };
  // The planner takes every word for rare, and would fetch all its matches. A common one fills a page from the newest few.
  const newest = sql`(select * from ${table("incidents")} i where ${sql.join([sql`org_id = ${viewer.orgId}`, ...beyond], sql` and `)} ${order} limit ${20 * limit})`;
  const recent = filters.q ? await select(newest) : [];
  const rows = recent.length > limit ? recent : await select(table("incidents"));
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    incidents: rows.slice(0, limit).map(({ incident }) => JSON.parse(incident) as Incident),
    next: last && { started: last.started, seq: last.seq },
  };
}

export async function selectIncident(
  database: Database,
  viewer: Viewer,
  stream: string,
): Promise<Incident | undefined> {
  const { rows } = await sql<{ incident: string }>`
    select incident from ${table("incidents")} i where i.stream = ${stream} and ${isShownTo(viewer)}`.execute(database);
  return rows[0] && (JSON.parse(rows[0].incident) as Incident);
}

/** The incident as it stood at that instant, by event time. Who may see it is decided by today's rules. */
export async function selectIncidentAt(
  database: Database,
  { rights }: Viewer,
  stream: string,
  at: Instant,
): Promise<Incident | undefined> {
  const { rows } = await sql<{ outline: string; facts: string[] }>`
    select outline, array(select fact from ${table("facts")} f where f.stream = s.stream) as facts
    from ${table("states")} s where stream = ${stream}`.execute(database);
  if (!rows[0]) return undefined;
  const outline = JSON.parse(rows[0].outline) as Outline;
  if (!maySeeIncident(rights, outline.access)) return undefined;
  const facts = rows[0].facts
    .map((fact) => JSON.parse(fact) as Fact)
    .filter(({ order }) => order.slice(0, at.length) <= at);
  return toIncident(outline, summarise(facts, lackingOf(outline, rights)));
}

/** The first number above `above`, and above all that the server has given out, which no incident here has. */
export async function selectFreeNumber(database: Database, orgId: string, above: number): Promise<number> {
  const { rows } = await sql<{ free: number }>`
    with given as (
      select greatest(${above}::bigint, max(number)) as last from ${table("incidents")}
      where org_id = ${orgId} and server_declared and number is not null
    ), taken as (
      select number, last + dense_rank() over (order by number) as expected from given, ${table("incidents")}
      where org_id = ${orgId} and not server_declared and number > last
    )
    select (coalesce((select max(number) from taken where number = expected), last) + 1)::float8 as free from given`.execute(
    database,
  );
  return rows[0]?.free ?? above + 1;
}

/** The streams of the acknowledged incidents, hidden ones too. */
export async function selectAcknowledged(database: Database, orgId: string): Promise<string[]> {
  const { rows } = await sql<{ stream: string }>`
    select distinct stream from ${table("incidents")} where org_id = ${orgId} and status = 'acknowledged'`.execute(
    database,
  );
  return rows.map(({ stream }) => stream);
}

/** The streams of the incidents that are not over, hidden ones too. */
export async function selectUnended(database: Database, orgId: string): Promise<string[]> {
  const { rows } = await sql<{ stream: string }>`
    select distinct stream from ${table("incidents")}
    where org_id = ${orgId} and status in ('triggered', 'acknowledged', 'mitigated')`.execute(database);
  return rows.map(({ stream }) => stream);
}
