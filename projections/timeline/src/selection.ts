import { escapeLike } from "@incident-ledger/database";
import { NOTE_FIELDS } from "@incident-ledger/domain";
import { type Instant, searchTerms } from "@incident-ledger/events";
import { feedStream } from "@incident-ledger/ledger";
import { dataClassesOf, type Rights, scrub, visibilitiesOf } from "@incident-ledger/policy";
import { opensLocks, schemaOf } from "@incident-ledger/projection-runner";
import { type RawBuilder, sql } from "kysely";

export interface Filters {
  /** Globs, of which one must match. */
  type?: string[];
  from?: Instant;
  to?: Instant;
  actor?: string;
  source?: string;
  correlation_key?: string;
  fingerprint?: string;
  q?: string;
}

/** The part of the timeline that a query may draw on. */
export interface View {
  orgId: string;
  rights: Rights;
  /** Nothing later is seen, so that several queries agree with each other. */
  throughSeq: number;
  /** Streams that are set aside. */
  excluded: readonly string[];
}

export interface Selection {
  view: View;
  /** The stream of one incident, which `selectIncidentId` has found in the view. Without it, the whole organisation. */
  stream?: string;
  /** Whether amendments and retractions are events of their own, beside being shown on their notes. */
  withRevisions?: boolean;
  filters: Filters;
}

export type Sql = RawBuilder<unknown>;

export function table(name: "entries" | "incidents" | "correlations" | "publications"): Sql {
  return sql.id(schemaOf("timeline"), name);
}

function likePattern(glob: string): string {
  return escapeLike(glob).replaceAll("*", "%").replaceAll("?", "_");
}

/** On an incident, an alert from a source stands as these two events, so a filter for alert events finds them too. */
const AS_ALERT_TYPE = sql`case e.type when 'im.incident.attach' then 'im.alert.trigger' when 'im.incident.clear' then 'im.alert.resolve' end`;

function hasType(globs: readonly string[]): Sql {
  const patterns = globs.map(likePattern);
  return sql`(e.type like any(${patterns}) or ${AS_ALERT_TYPE} like any(${patterns}))`;
}

function isVisible({ rights }: View, alias: string): Sql {
  const column = sql.id(alias, "visibility");
  return sql`(${column} is null or ${column} = any(${visibilitiesOf(rights)}))`;
}

function isCleared({ rights }: View, alias: string): Sql {
  const column = sql.id(alias, "data_class");
  return sql`(${column} is null or ${column} = any(${dataClassesOf(rights)}))`;
}

/** The end of a query for `r`: the last amendment or retraction of the entry `e`, if it is a note that has one. */
export function lastRevision(view: View): Sql {
  return sql`
    from ${table("entries")} r
    where e.type = any(${[...NOTE_FIELDS.keys()]}) and r.stream = e.stream and r.revises = e.source || ' ' || e.event_id
      and r.seq <= ${view.throughSeq} and ${isVisible(view, "r")}
    order by r.instant desc, r.seq desc limit 1`;
}

function holdsWords(view: View, query: string): Sql {
  const wordsOf = (alias: string): Sql =>
    sql`coalesce(case when ${isCleared(view, alias)} then ${sql.id(alias, "words")} else ${sql.id(alias, "redacted_words")} end, '')`;
  const patterns = searchTerms(query).map((term) => `%${escapeLike(term)}%`);
  return sql`coalesce((select ${wordsOf("r")} ${lastRevision(view)}), ${wordsOf("e")}) like all(${patterns})`;
}

/** Conditions on the entry `e`. */
export function conditionsOf({ view, filters, withRevisions }: Selection): Sql[] {
  const { type, from, to, actor, source, correlation_key, fingerprint, q } = filters;
  return [
    // The arithmetic keeps the planner from walking the primary key for a bound that nearly every row meets.
    sql`e.seq + 0 <= ${view.throughSeq}`,
    isVisible(view, "e"),
    view.excluded.length > 0 && sql`e.stream <> all(${view.excluded})`,
    !withRevisions && sql`e.revises is null`,
    type && hasType(type),
    from && sql`e.instant >= ${from}`,
    to && sql`e.instant <= ${to}`,
    actor && sql`e.actor = ${actor.toLowerCase()}`,
    source && sql`e.source = ${source}`,
    correlation_key && keyIs(view, "correlation_key", correlation_key),
    fingerprint && keyIs(view, "fingerprint", fingerprint),
    q && holdsWords(view, q),
  ].filter((condition) => typeof condition === "object");
}

/** A key that redaction would change matches only where it is shown, or the filter would confirm a guess. */
function keyIs(view: View, column: "correlation_key" | "fingerprint", key: string): Sql {
  const equal = sql`${sql.id("e", column)} = ${key}`;
  return scrub(key) === key ? equal : sql`${equal} and ${isCleared(view, "e")}`;
}

function isInOpenIncident({ rights }: View): Sql {
  return sql`not exists (
    select from ${table("incidents")} i
    where i.stream = e.stream and (i.privacy_lock is not null or i.visibility_lock is not null) and not ${opensLocks(rights, "i")})`;
}

/**
 * The selected entries. An incident's are its own, and those of the feed that share one of its correlation keys.
 * `ending` (an order and a limit) goes on each part, so that each reads only the start of one index range.
 */
export function entriesOf(selection: Selection, more: readonly Sql[], ending: Sql = sql``): Sql {
  const { view, stream } = selection;
  const part = (within: Sql): Sql => {
    const conditions = sql.join([within, ...conditionsOf(selection), ...more], sql` and `);
    return sql`(select e.* from ${table("entries")} e where ${conditions} ${ending})`;
  };
  if (stream === undefined) return part(sql`e.org_id = ${view.orgId} and ${isInOpenIncident(view)}`);
  return sql`(
    select * from (
      ${part(sql`e.stream = ${stream}`)}
      union all
      select e.* from (
        select distinct correlation_key from ${table("correlations")} c where c.stream = ${stream} and ${isVisible(view, "c")}
      ) c,
        lateral ${part(sql`e.stream = ${feedStream(view.orgId)} and e.correlation_key = c.correlation_key`)} e
    ) e ${ending})`;
}
