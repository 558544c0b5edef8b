import { invalid, type JsonObject } from "@incident-ledger/events";
import { z } from "zod";
import { maskUrl, sharedConfig, urlField } from "../config.ts";
import { defineHandler, type Handler, HIDDEN } from "../handler.ts";
import { isOwnOrigin, jsonMessage, requestOf, withFields } from "../payload.ts";
import { type Notice, noticeOf } from "./notice.ts";
import { discordPayload, ntfyPayload, slackPayload, splitNtfyUrl, teamsPayload } from "./payloads.ts";

function incomingWebhook(
  name: string,
  description: string,
  payloadOf: (notice: Notice) => JsonObject,
  address = (url: string): string => url,
): Handler {
  return defineHandler({
    name,
    description,
    takesSettings: false,
    config: z.strictObject({ url: urlField, ...sharedConfig.shape }),
    mask: maskUrl,
    open: ({ url }) => ({
      render: (occasion, fields) => jsonMessage(payloadOf(noticeOf(occasion)), fields),
      transmit: (message, attempt) => ({
        by: "http",
        request: requestOf(address(message.url ?? url), message, attempt),
      }),
    }),
  });
}

/** Without it, Discord answers 204 before it knows whether the message was taken. */
function waiting(address: string): string {
  const url = new URL(address);
  url.searchParams.set("wait", "true");
  return url.href;
}

export const slack = incomingWebhook("slack", "Posts to a Slack incoming webhook.", slackPayload);
export const teams = incomingWebhook("teams", "Posts an Adaptive Card to a Microsoft Teams workflow.", teamsPayload);
export const discord = incomingWebhook("discord", "Posts to a Discord webhook.", discordPayload, waiting);

export const ntfy = defineHandler({
  name: "ntfy",
  description: "Publishes to an ntfy topic.",
  takesSettings: false,
  config: z.strictObject({
    url: urlField.describe("The topic's address, or with topic the server's."),
    topic: z
      .string()
      .regex(/^[\w-]{1,64}$/, "must be 1 to 64 letters, digits, - or _")
      .nullish(),
    token: z
      .string()
      .regex(/^[\x21-\x7e]{1,1024}$/, "must be printable ASCII")
      .nullish(),
    priority: z.int().min(1).max(5).default(3),
    ...sharedConfig.shape,
  }),
  mask: (config) => ({ ...maskUrl(config), topic: config.topic && HIDDEN, token: config.token && HIDDEN }),
  open({ url, topic, token, priority }) {
    const own = topic ? { root: url, topic } : splitNtfyUrl(url);
    if (!own) throw invalid("config.url", "must end in the topic, as https://ntfy.sh/my-topic does");
    return {
      // The topic is a credential, and a message is stored and shown for longer than the hook may have that topic.
      render: (occasion, fields) => jsonMessage(ntfyPayload(noticeOf(occasion), HIDDEN, priority), fields),
      transmit(message, attempt) {
        const other =
          message.url === undefined
            ? undefined
            : (splitNtfyUrl(message.url) ?? { root: message.url, topic: own.topic });
        const request = requestOf((other ?? own).root, message, attempt);
        const body = String(message.body);
        // A rule may have set a topic of its own.
        if (other || JSON.parse(body).topic === HIDDEN)
          request.body = Buffer.from(withFields(body, { topic: (other ?? own).topic }));
        if (token && isOwnOrigin(message, url)) request.headers.authorization = `Bearer ${token}`;
        return { by: "http", request };
      },
    };
  },
});
