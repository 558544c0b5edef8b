import { ifPrompt } from "../if-prompt.ts";
import type { Change, Person } from "../kind.ts";
import { markerOf, plainText } from "./blocks.ts";
import { findSlackPerson } from "./people.ts";
import type { Message, SlackApi } from "./web-api.ts";

const SPOKEN = new Set([undefined, "thread_broadcast", "file_share", "me_message", "bot_message"]);

export function ticketIdOf(channel: string, ts: string): string {
  return `${channel}:${ts}`;
}

export function timeOf(ts: string): string {
  return new Date(Math.round(Number(ts) * 1000)).toISOString();
}

/** A reply matters more than its writer's name. */
export async function writerOf(api: SlackApi, user: string): Promise<Person> {
  return (await ifPrompt(findSlackPerson(api, { user }))) ?? { name: user, external_id: user };
}

/** The change that a reply in a thread is. Any other message gives none. */
export async function changesOfReply(
  channel: string,
  reply: Message,
  whoIs: (user: string) => Promise<Person>,
): Promise<Change[]> {
  const { ts, thread_ts, subtype, user, bot_id, bot_profile, text } = reply;
  if (!thread_ts || thread_ts === ts || !SPOKEN.has(subtype) || !text.trim()) return [];
  return [
    {
      id: ticketIdOf(channel, ts),
      ticket: { id: ticketIdOf(channel, thread_ts) },
      time: timeOf(ts),
      actor: user && !bot_id ? await whoIs(user) : { name: bot_profile?.name ?? "An app" },
      ours: markerOf(reply) !== undefined,
      note: plainText(text),
    },
  ];
}
