import type { Generated } from "kysely";

export interface SyncTables {
  /** How each integration is doing. It also leads from an inbound address to its organisation. */
  sync_health: {
    integration_id: string;
    org_id: string;
    status: Generated<"ok" | "failing" | "rate_limited" | "credential_refused">;
    error: string | null;
    since: Date | null;
    /** No request is sent before this. */
    paused_until: Date | null;
    polled_at: Date | null;
    swept_at: Date | null;
  };
  /** One incident in one integration. It holds none of the incident's text. */
  sync_links: {
    /** Also its marker on the other side, and its job's key. */
    id: string;
    integration_id: string;
    stream: string;
    ticket_id: string | null;
    ticket_key: string | null;
    ticket_url: string | null;
    /** JSON: what was sent, and what the ticket was last known to show. */
    memory: string;
    /** Notes and action items are done with up to this revision. */
    through: Generated<number>;
    /**
     * `ended`: the incident is over and its ticket says so. `missing`: the ticket is deleted or hidden there, and is
     * still looked for. `gone`: it has been missing for long.
     */
    state: Generated<"open" | "ended" | "missing" | "gone">;
  };
  /** Written before a request that must not take effect twice, and removed once its result is recorded. */
  sync_intents: {
    marker: string;
    link_id: string;
    since: Date;
    /** Until then, not finding it there proves nothing. */
    unsure_until: Date;
  };
  /** What has come in and is not yet on the timeline. */
  sync_inbox: {
    id: string;
    seq: Generated<string>;
    integration_id: string;
    ticket_id: string | null;
    marker: string | null;
    received_at: Date;
    /** Encrypted. Null only says that the ticket should be read. */
    change: Buffer | null;
  };
  sync_logs: {
    id: string;
    seq: Generated<string>;
    integration_id: string;
    time: Date;
    direction: "in" | "out";
    action: string;
    stream: string | null;
    incident_id: string | null;
    error: string | null;
  };
}

export const syncs = `
create table sync_health (
  integration_id uuid primary key,
  org_id         uuid not null,
  status         text not null default 'ok',
  error          text,
  since          timestamptz,
  paused_until   timestamptz,
  polled_at      timestamptz,
  swept_at       timestamptz
);

create table sync_links (
  id             uuid primary key,
  integration_id uuid not null references sync_health on delete cascade,
  stream         text not null,
  ticket_id      text,
  ticket_key     text,
  ticket_url     text,
  memory         text not null,
  through        integer not null default 0,
  state          text not null default 'open'
);
create index on sync_links (integration_id, ticket_id);
create index on sync_links (stream);

create table sync_intents (
  marker       uuid primary key,
  link_id      uuid not null references sync_links on delete cascade,
  since        timestamptz not null,
  unsure_until timestamptz not null
);
create index on sync_intents (link_id);

create table sync_inbox (
  id             uuid primary key,
  seq            bigint generated always as identity,
  integration_id uuid not null references sync_health on delete cascade,
  ticket_id      text,
  marker         text,
  received_at    timestamptz not null,
  change         bytea
);
create index on sync_inbox (integration_id);

create table sync_logs (
  id             uuid primary key,
  seq            bigint generated always as identity,
  integration_id uuid not null references sync_health on delete cascade,
  time           timestamptz not null,
  direction      text not null,
  action         text not null,
  stream         text,
  incident_id    text,
  error          text
);
create index on sync_logs (integration_id, seq);
`;
