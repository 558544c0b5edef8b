import { Refusal } from "@incident-ledger/events";
import { z } from "zod";
import { isHmacOf, readWebhook } from "../exchange.ts";
import type { Door, Inbound, InboundRequest } from "../kind.ts";
import { askOfCommand, askOfPress } from "./asks.ts";
import { markerOf, plainText } from "./blocks.ts";
import type { SlackConfig } from "./config.ts";
import { changesOfReply, ticketIdOf, timeOf, writerOf } from "./thread.ts";
import { messageSchema, SlackApi, tsField } from "./web-api.ts";

const TOLERANCE_SECONDS = 300;

const envelope = z.object({
  type: z.string(),
  challenge: z.string().optional(),
  event: z.object({ type: z.string(), thread_ts: z.string().optional() }).optional(),
});
const replyEvent = z.object({ event: messageSchema.extend({ channel: z.string() }) });
const pinEvent = z.object({
  event: z.object({
    user: z.string(),
    channel_id: z.string(),
    event_ts: tsField,
    item: z.object({ message: messageSchema.optional() }),
  }),
});

function verify({ signing_secret }: SlackConfig, { headers, body, now }: InboundRequest): void {
  const { "x-slack-request-timestamp": time = "", "x-slack-signature": signature = "" } = headers;
  const signed = Buffer.concat([Buffer.from(`v0:${time}:`), body]);
  if (!signature.startsWith("v0=") || !isHmacOf(signature.slice(3), signing_secret, signed))
    throw new Refusal("not_authorized", "X-Slack-Signature does not match the integration's signing_secret");
  if (!(Math.abs(now.getTime() / 1000 - Number(time)) <= TOLERANCE_SECONDS))
    throw new Refusal("not_authorized", "X-Slack-Request-Timestamp is more than five minutes from this server's time");
}

/** A pin belongs to the incident in whose thread it is, or else to the one incident that it names. */
async function readPin(config: SlackConfig, api: SlackApi, body: Buffer): Promise<Inbound> {
  const { user, channel_id, event_ts, item } = readWebhook(body, pinEvent).event;
  if (!item.message?.text.trim() || markerOf(item.message)) return { changes: [] };
  const { ts, thread_ts = ts } = item.message;
  const id = `pin:${ticketIdOf(channel_id, ts)}`;
  const note = `Pinned in Slack: ${plainText(item.message.text)}`;
  if (thread_ts !== ts) {
    const ticket = { id: ticketIdOf(channel_id, thread_ts) };
    return { changes: [{ id, ticket, time: timeOf(event_ts), actor: await writerOf(api, user), ours: false, note }] };
  }
  const [incident_id, ...others] = new Set(note.toUpperCase().match(/\bINC-\d+\b/g));
  if (!incident_id || others.length > 0 || channel_id !== config.channel) return { changes: [] };
  return { changes: [], ask: { id, by: { name: user, external_id: user }, verb: "note", incident_id, text: note } };
}

async function readEvent(config: SlackConfig, api: SlackApi, body: Buffer): Promise<Inbound> {
  const { type, challenge, event } = readWebhook(body, envelope);
  if (type === "url_verification") return { changes: [], reply: { challenge } };
  if (event?.type === "pin_added") return readPin(config, api, body);
  if (event?.type !== "message" || !event.thread_ts) return { changes: [] };
  const reply = readWebhook(body, replyEvent).event;
  return { changes: await changesOfReply(reply.channel, reply, (user) => writerOf(api, user)) };
}

/** Events come as JSON; buttons and commands as forms. */
export async function readInbound(
  config: SlackConfig,
  _secret: string,
  request: InboundRequest,
  door: Door,
): Promise<Inbound> {
  const isForm = request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
  const form = isForm ? new URLSearchParams(request.body.toString()) : undefined;
  // Slack's check of our certificate is not signed.
  if (form?.get("ssl_check") === "1") return { changes: [] };
  verify(config, request);
  if (!form) return readEvent(config, new SlackApi(config, door), request.body);
  const payload = form.get("payload");
  return { changes: [], ask: payload === null ? askOfCommand(form) : askOfPress(payload) };
}
