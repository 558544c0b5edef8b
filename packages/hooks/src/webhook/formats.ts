import {
  type CloudEvent,
  dataOf,
  invalid,
  isJsonObject,
  isJsonType,
  type JsonObject,
  jsonPayload,
  STRUCTURED_TYPE,
  structuredText,
} from "@incident-ledger/events";
import { compileTemplate } from "@incident-ledger/rules";
import { inField } from "../config.ts";
import { subjectsOf, templateContext } from "../context.ts";
import type { Message, Occasion } from "../handler.ts";
import { jsonMessage, refuseIfLarge, withFields } from "../payload.ts";
import type { WebhookConfig } from "./config.ts";

type Format = (occasion: Occasion, fields: JsonObject) => Message;

function eventOf({ event, linked }: Occasion, embed: boolean): CloudEvent {
  const data = embed ? dataOf(event.payload) : undefined;
  return isJsonObject(data) ? { attributes: event.attributes, payload: jsonPayload({ ...data, ...linked }) } : event;
}

function structured(event: CloudEvent, fields: JsonObject): Message {
  return {
    headers: { "content-type": STRUCTURED_TYPE },
    body: Buffer.from(withFields(structuredText(event), fields)),
  };
}

/** The HTTP binding: space, quote, percent and all but printable ASCII are percent-encoded. */
function encodeHeader(value: unknown): string {
  return String(value).replace(/[^\x21\x23\x24\x26-\x7e]+/g, encodeURIComponent);
}

function binary({ attributes: { datacontenttype, ...attributes }, payload }: CloudEvent, fields: JsonObject): Message {
  const headers = Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [`ce-${name}`, encodeHeader(value)]),
  );
  if (!payload) return { headers, body: null };
  const contentType = datacontenttype ?? (payload.encoding === "json" ? "application/json" : undefined);
  if (contentType) headers["content-type"] = contentType.replace(/[^\x20-\x7e]+/g, encodeURIComponent);
  if (payload.encoding === "base64") return { headers, body: Buffer.from(payload.text, "base64") };
  const text = isJsonType(contentType) ? undefined : dataOf(payload);
  return { headers, body: Buffer.from(typeof text === "string" ? text : withFields(payload.text, fields)) };
}

/** Whoever asks for these wants the update or the retrospective. A public update must not bring the internal title along. */
const ABOUT_THEMSELVES = /^incident_(status_page_event|post_mortem)\./;

function plain(occasion: Occasion, embed: boolean, fields: JsonObject): Message {
  const { name, event } = occasion;
  const { incident, alert } = subjectsOf(occasion, embed);
  const own = ABOUT_THEMSELVES.test(name) ? dataOf(event.payload) : undefined;
  const subject = name.startsWith("alert.") ? (alert ?? incident) : (incident ?? alert);
  const data = own ?? subject ?? dataOf(event.payload) ?? null;
  // The incident takes the place of the event's data, and with it of what a workflow has to say.
  const call = event.attributes.type === "im.workflow_run.call" ? dataOf(event.payload) : undefined;
  const said = isJsonObject(call) && call.message !== undefined && { message: call.message };
  return jsonMessage({ id: event.attributes.id, type: name, data, ...said }, fields);
}

function templated({ template, content_type, linked_data }: WebhookConfig): Format {
  const compiled = inField("template", () => compileTemplate(template ?? ""));
  const contentType = content_type ?? "application/json";
  const isJson = isJsonType(contentType);
  const landing = isJson ? "json" : /^application\/x-www-form-urlencoded/i.test(contentType) ? "url" : "text";
  return (occasion, fields) => {
    const text = compiled.render(templateContext(occasion, linked_data), landing, occasion.receivedAt);
    try {
      if (isJson) JSON.parse(text);
    } catch (error) {
      // The parser's own message quotes the text, which would then outlive an erasure.
      const at = /position (\d+)/.exec(String(error))?.[1];
      throw invalid("The template's result", `is not valid JSON${at ? ` at character ${at}` : ""}`);
    }
    return {
      headers: { "content-type": contentType },
      body: refuseIfLarge(Buffer.from(isJson ? withFields(text, fields) : text)),
    };
  };
}

export function formatOf(config: WebhookConfig): Format {
  const embed = config.linked_data;
  switch (config.format ?? (config.template ? "template" : "cloudevents")) {
    case "cloudevents":
      return (occasion, fields) => structured(eventOf(occasion, embed), fields);
    case "cloudevents-binary":
      return (occasion, fields) => binary(eventOf(occasion, embed), fields);
    case "plain":
      return (occasion, fields) => plain(occasion, embed, fields);
    case "template":
      return templated(config);
  }
}
