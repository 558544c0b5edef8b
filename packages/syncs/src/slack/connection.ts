import { z } from "zod";
import { type Change, type Connection, type Door, type Person, SyncFailure, type Ticket } from "../kind.ts";
import { incidentMessage, markerOf, noteMessage, statusOf } from "./blocks.ts";
import { rootOf, type SlackConfig } from "./config.ts";
import { identitySchema } from "./people.ts";
import { changesOfReply, ticketIdOf, timeOf, writerOf } from "./thread.ts";
import { type Message, SlackApi } from "./web-api.ts";

/** How far Slack's clock may be behind ours. */
const SKEW_SECONDS = 300;

/** A ticket names its own channel, so it outlasts a change of the config's. */
function placeOf({ id }: Ticket): { channel: string; ts: string } {
  const [channel = "", ts = ""] = id.split(":");
  return { channel, ts };
}

export function connect(config: SlackConfig, door: Door): Connection {
  const api = new SlackApi(config, door);
  const { channel } = config;
  const ticketAt = (ts: string): Ticket => ({
    id: ticketIdOf(channel, ts),
    key: ts,
    url: `${rootOf(config)}/archives/${channel}/p${ts.replace(".", "")}`,
  });
  const threadOf = (ticket: Ticket): AsyncGenerator<Message> => api.messages("conversations.replies", placeOf(ticket));

  return {
    async test() {
      const { user, team } = await api.get("auth.test", {}, identitySchema);
      await api.get("conversations.history", { channel, limit: "1" }, z.object({ ok: z.literal(true) }));
      return `Signed in to ${team} as ${user}, which is in the channel`;
    },
    async create(subject) {
      return ticketAt((await api.write("chat.postMessage", { channel, ...incidentMessage(subject) })).ts);
    },
    async find({ marker }, since) {
      const oldest = String(Math.floor(since.getTime() / 1000) - SKEW_SECONDS);
      for await (const found of api.messages("conversations.history", { channel, oldest }))
        if (markerOf(found) === marker) return ticketAt(found.ts);
      return undefined;
    },
    async update(ticket, subject) {
      await api.write("chat.update", { ...placeOf(ticket), ...incidentMessage(subject) });
    },
    shownAs: (status) => status,
    async addNote(ticket, note) {
      const place = placeOf(ticket);
      await api.write("chat.postMessage", { channel: place.channel, thread_ts: place.ts, ...noteMessage(note) });
    },
    async hasNote(ticket, { marker }) {
      for await (const found of threadOf(ticket)) if (markerOf(found) === marker) return true;
      return false;
    },
    async read(ticket) {
      const place = placeOf(ticket);
      const writers = new Map<string, Person>();
      const whoIs = async (user: string): Promise<Person> => {
        const writer = writers.get(user) ?? (await writerOf(api, user));
        writers.set(user, writer);
        return writer;
      };
      let head: Message | undefined;
      const notes: Change[] = [];
      for await (const found of threadOf(ticket)) {
        if (found.ts === place.ts) head = found;
        else notes.push(...(await changesOfReply(place.channel, found, whoIs)));
      }
      // A deleted message that has replies leaves a tombstone.
      if (!head || !markerOf(head)) throw new SyncFailure("gone", "The message has been deleted in Slack");
      return { status: statusOf(head), changed_at: timeOf(head.edited?.ts ?? head.ts), notes };
    },
  };
}
