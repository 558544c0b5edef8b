import type { Severity, Urgency } from "@incident-ledger/events";
import type { HttpAnswer, HttpRequest } from "@incident-ledger/outbound";
import type { z } from "zod";

/** Where several of these share a state on the other side, that state means the first of them. */
export const STATUSES = ["triggered", "acknowledged", "mitigated", "resolved", "closed", "cancelled"] as const;
export type Status = (typeof STATUSES)[number];

export interface Person {
  name: string;
  email?: string;
  /** Their id on the other side. */
  external_id?: string;
}

/** An incident as far as the integration may see it. Texts are whole: each kind cuts them to its own limits. */
export interface Subject {
  /** Stands for this incident in this integration, for ever. Letters, digits and hyphens, at most 64. */
  marker: string;
  id: string;
  url: string;
  title: string;
  description: string | null;
  status: Status;
  severity: Severity;
  urgency: Urgency;
  service: string | null;
  assignee: Person | null;
}

export type Field = Exclude<keyof Subject, "marker" | "id" | "url">;

/** An incident's counterpart: an issue, a record, an alert or a message. */
export interface Ticket {
  /** What the other side's API and its webhooks call it. */
  id: string;
  /** What people call it. */
  key: string;
  url: string | null;
}

export interface Note {
  /** Like a subject's. It is sent along, so that the note can be found again and its echo known. */
  marker: string;
  kind: "comment" | "update";
  text: string;
  author: string;
}

/** An action item of a retrospective. */
export interface Task {
  marker: string;
  title: string;
  owner: Person | null;
  due_date: string | null;
}

/** Something that happened on the other side. */
export interface Change {
  /** The sender's own, and the same whether it comes by webhook, again, or by reading. */
  id: string;
  /** At least one of the two. */
  ticket: { id?: string; marker?: string };
  /** By the other side's clock, in UTC. */
  time: string;
  actor: Person | null;
  /** It carries a marker of ours, or the other side says that we made it. */
  ours: boolean;
  status?: Status;
  assignee?: Person | null;
  note?: string;
}

/** A ticket as it stands. */
export interface Standing {
  /** Undefined for a state that the status map does not know. */
  status: Status | undefined;
  assignee?: Person | null;
  changed_at: string;
  /** People's notes, and ours, oldest first. */
  notes: Change[];
}

/** Every method throws a `SyncFailure` for whatever the other side does wrong. */
export interface Connection {
  /** Changes nothing. Gives a line such as "Signed in as …". */
  test(): Promise<string>;
  create(subject: Subject): Promise<Ticket>;
  /** What an earlier `create` made, whose answer never came. Left out where `create` can safely be repeated. */
  find?(subject: Subject, since: Date): Promise<Ticket | undefined>;
  /** Makes the ticket show these fields of the subject. Safe to repeat. */
  update(ticket: Ticket, subject: Subject, changed: readonly Field[]): Promise<void>;
  /** The status that `read` gives once `update` has sent this one. Several of ours may be one there. */
  shownAs(status: Status): Status | undefined;
  addNote?(ticket: Ticket, note: Note): Promise<void>;
  hasNote?(ticket: Ticket, note: Note): Promise<boolean>;
  /** Left out where the other side cannot be asked. */
  read?(ticket: Ticket): Promise<Standing>;
  /** The ids of the tickets that may have changed since then. */
  changedSince?(since: Date): Promise<string[]>;
  createTask?(ticket: Ticket, subject: Subject, task: Task): Promise<Ticket>;
  findTask?(task: Task): Promise<Ticket | undefined>;
}

export class SyncFailure extends Error {
  /**
   * - `outage`: try again; the request may have taken effect.
   * - `limited`: try again after `waitMs`; it took no effect.
   * - `credential`: nothing will work until a person acts.
   * - `refused`: this request will never be taken.
   * - `gone`: the ticket no longer exists.
   */
  readonly reason: "outage" | "limited" | "credential" | "refused" | "gone";
  readonly waitMs: number;

  /** The message is shown to admins, and holds no secret and no text of an incident. */
  constructor(reason: SyncFailure["reason"], message: string, waitMs = 0) {
    super(message);
    this.reason = reason;
    this.waitMs = waitMs;
  }
}

/** The guarded client, and the clock. `send` throws a `SyncFailure` if no answer comes, and reads up to 4 MiB of one. */
export interface Door {
  send(request: Omit<HttpRequest, "timeoutMs">): Promise<HttpAnswer>;
  now(): Date;
}

export interface InboundRequest {
  /** Names in lower case. */
  headers: Readonly<Record<string, string>>;
  body: Buffer;
  now: Date;
}

/** A person asks for something from there, and is answered with their own rights here. */
export type Ask = { id: string; by: Person; reply_url?: string } & (
  | { verb: "acknowledge" | "resolve" | "show"; incident_id: string }
  | { verb: "note"; incident_id: string; text: string }
  | { verb: "declare"; text: string }
  | { verb: "list" | "oncall" | "link" | "help" }
);

export interface Inbound {
  changes: Change[];
  ask?: Ask;
  /** The body of the answer, where the sender wants one. */
  reply?: object;
}

/** A kind is only its mapping and its client. */
export interface Kind<Config = unknown> {
  name: string;
  label: string;
  /** The type of its events on the timeline. */
  eventType: string;
  /** It has a `base_url`. */
  config: z.ZodType<Config>;
  /** The fields of the config that are never shown again. */
  secrets: readonly string[];
  /** How long after a create `find` may still miss what it made. */
  settlingMs: number;
  connect(config: Config, door: Door): Connection;
  /**
   * `secret` is the one that we made for the integration; a kind whose sender makes its own takes that from the config.
   * Throws the refusal `not_authorized` for a bad or stale signature, and `validation_error` for a body it cannot read.
   */
  readInbound(config: Config, secret: string, request: InboundRequest, door: Door): Promise<Inbound>;
}
