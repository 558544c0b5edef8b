import { type HttpAnswer, retryAfterMs } from "@incident-ledger/outbound";
import { z } from "zod";
import { exchange } from "../exchange.ts";
import { type Door, SyncFailure } from "../kind.ts";
import { rootOf, type SlackConfig } from "./config.ts";

const REASONS: [SyncFailure["reason"], RegExp][] = [
  ["limited", /^rate_?limited$/],
  ["gone", /^(message|thread|users?)_not_found$/],
  ["outage", /^(internal_error|fatal_error|service_unavailable|request_timeout|team_added_to_org)$/],
  [
    "credential",
    /auth|token|permission|^restricted_action|^(account_inactive|missing_scope|channel_not_found|not_in_channel|is_archived|(ekm_)?access_denied)$/,
  ],
];
const ADVICE: ReadonlyMap<string, string> = new Map([
  ["not_in_channel", "invite the app to the channel"],
  ["channel_not_found", "check the channel's id, and invite the app to it"],
  ["missing_scope", "give the app the manifest's scopes, and install it again"],
  ["invalid_auth", "the bot token is wrong"],
  ["token_expired", "the bot token has expired"],
]);

const refusal = z.object({
  ok: z.literal(false),
  error: z
    .string()
    .regex(/^\w{1,60}$/)
    .catch("unknown_error"),
});

export const tsField = z.string().regex(/^\d{1,11}\.\d{1,6}$/);
export const messageSchema = z.object({
  ts: tsField,
  thread_ts: tsField.optional(),
  subtype: z.string().optional(),
  user: z.string().optional(),
  bot_id: z.string().optional(),
  bot_profile: z.object({ name: z.string().optional() }).nullish(),
  text: z.string().default(""),
  blocks: z.array(z.object({ block_id: z.string().optional() })).nullish(),
  edited: z.object({ ts: tsField }).nullish(),
});
export type Message = z.output<typeof messageSchema>;

const page = z.object({
  messages: z.array(messageSchema),
  response_metadata: z.object({ next_cursor: z.string().optional() }).optional(),
});
const MAX_PAGES = 500;

export class SlackApi {
  readonly #config: SlackConfig;
  readonly #door: Door;

  constructor(config: SlackConfig, door: Door) {
    this.#config = config;
    this.#door = door;
  }

  /** Methods that read take no JSON. */
  get<Answer>(name: string, query: Record<string, string>, answer: z.ZodType<Answer>): Promise<Answer> {
    return this.#call(`${name}?${new URLSearchParams(query)}`, undefined, answer);
  }

  /** Gives the message's place. */
  write(name: "chat.postMessage" | "chat.update", body: object): Promise<{ channel: string; ts: string }> {
    return this.#call(name, body, z.object({ channel: z.string(), ts: tsField }));
  }

  /** A page may be empty and still not be the last. */
  async *messages(name: string, query: Record<string, string>): AsyncGenerator<Message> {
    let cursor: string | undefined;
    for (let count = 0; count < MAX_PAGES; count++) {
      const found = await this.get(name, { ...query, limit: "200", ...(cursor && { cursor }) }, page);
      yield* found.messages;
      cursor = found.response_metadata?.next_cursor;
      if (!cursor) return;
    }
    throw new SyncFailure("outage", `Slack's ${name} has more than ${MAX_PAGES} pages`);
  }

  #call<Answer>(path: string, body: object | undefined, answer: z.ZodType<Answer>): Promise<Answer> {
    return exchange(this.#door, {
      service: "Slack",
      method: body ? "POST" : "GET",
      url: `${rootOf(this.#config)}/api/${path}`,
      headers: { authorization: `Bearer ${this.#config.bot_token}` },
      body,
      answer,
      failure: (given, json) => this.#failureOf(given, json),
    });
  }

  /** Slack reports nearly every failure as a 200. */
  #failureOf(answer: HttpAnswer, json: unknown): SyncFailure | undefined {
    const code = answer.status === 200 ? refusal.safeParse(json).data?.error : undefined;
    if (!code) return undefined;
    const reason = REASONS.find(([, codes]) => codes.test(code))?.[0] ?? "refused";
    const waitMs = retryAfterMs(answer, this.#door.now()) || (reason === "limited" ? 30_000 : 0);
    return new SyncFailure(reason, [`Slack answered ${code}`, ADVICE.get(code)].filter(Boolean).join(": "), waitMs);
  }
}
