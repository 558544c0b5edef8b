import { verify } from "node:crypto";
import { isJsonObject, type JsonObject } from "@incident-ledger/events";
import { dataIn, tryJson } from "./body.ts";
import { textOf } from "./loose.ts";
import type { SourceRequest } from "./source.ts";

const TYPES = ["Notification", "SubscriptionConfirmation", "UnsubscribeConfirmation"] as const;

export interface SnsEnvelope extends JsonObject {
  Type: (typeof TYPES)[number];
}

/** Only the shape of a real region: a wildcard would let in a bucket such as `sns.s3-us-west-2.amazonaws.com`. */
const HOST = /^sns\.[a-z]{2}(-gov)?-(central|(north|south)(east|west)?|east|west)-\d{1,2}\.amazonaws\.com(\.cn)?$/;
const SIGNED_IN_NOTIFICATION = ["Message", "MessageId", "Subject", "Timestamp", "TopicArn", "Type"];
const SIGNED_IN_CONFIRMATION = ["Message", "MessageId", "SubscribeURL", "Timestamp", "Token", "TopicArn", "Type"];
const DIGESTS = new Map([
  ["1", "sha1"],
  ["2", "sha256"],
]);

export function isSnsEnvelope(data: unknown): data is SnsEnvelope {
  if (!isJsonObject(data) || !TYPES.some((type) => type === data.Type)) return false;
  return "TopicArn" in data || "Message" in data || "SubscribeURL" in data;
}

/** Undefined for a raw delivery. */
export function snsEnvelopeOf({ body }: SourceRequest): SnsEnvelope | undefined {
  const data = tryJson(body);
  return isSnsEnvelope(data) ? data : undefined;
}

export function isThroughSns(request: SourceRequest): boolean {
  return "x-amz-sns-message-type" in request.headers || snsEnvelopeOf(request) !== undefined;
}

/** What was published, and the subject that it was given. Undefined for SNS's own messages about the subscription. */
export function publishedIn(request: SourceRequest): { message: unknown; subject?: unknown } | undefined {
  const data = dataIn(request);
  if (!isSnsEnvelope(data)) return { message: data };
  if (data.Type !== "Notification") return undefined;
  return { message: tryJson(data.Message) ?? data.Message, subject: data.Subject };
}

export function isSnsUrl(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, host, username, password } = new URL(url);
  return protocol === "https:" && HOST.test(host) && username === "" && password === "";
}

export function hasValidSnsSignature(envelope: SnsEnvelope, certificate: string): boolean {
  const digest = DIGESTS.get(textOf(envelope.SignatureVersion) ?? "");
  if (digest === undefined || typeof envelope.Signature !== "string") return false;
  const names = envelope.Type === "Notification" ? SIGNED_IN_NOTIFICATION : SIGNED_IN_CONFIRMATION;
  const present = names.filter((name) => envelope[name] !== undefined && envelope[name] !== null);
  if (present.some((name) => typeof envelope[name] !== "string")) return false;
  const signed = present.map((name) => `${name}\n${envelope[name]}\n`).join("");
  try {
    return verify(digest, Buffer.from(signed), certificate, Buffer.from(envelope.Signature, "base64"));
  } catch {
    // What was fetched is no certificate.
    return false;
  }
}
