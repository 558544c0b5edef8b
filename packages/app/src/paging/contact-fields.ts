import {
  CONTACT_TYPES,
  type ContactType,
  DIRECT_MESSAGE,
  isDirectMessage,
  URGENCIES,
  type WholeContact,
} from "@incident-ledger/domain";
import { durationField, emailField, invalid, validate } from "@incident-ledger/events";
import { maskUrl, splitNtfyUrl, urlField } from "@incident-ledger/hooks";
import { z } from "zod";
import type { App } from "../core/app.ts";
import { refuseIfGuarded } from "../hooks/hook-type.ts";

const fields = z.object({
  address: z
    .string()
    .max(4096)
    .describe(
      "An e-mail address, a phone number with its country code, or a URL. For slack, none or 'direct message' pages through the Slack integration.",
    ),
  delay: durationField("0", "1d"),
  urgencies: z.array(z.enum(URGENCIES)).min(1).nullable().describe("Null for every urgency."),
  token: z
    .string()
    .regex(/^[\x21-\x7e]{1,1024}$/, "must be printable ASCII")
    .nullable()
    .describe("For ntfy: an access token."),
});
export const contactPatch = fields.partial();
export const contactInput = contactPatch.extend({ type: z.enum(CONTACT_TYPES) });

export const contactSchema = z.object({
  id: z.uuid(),
  user_id: z.uuid(),
  type: z.enum(CONTACT_TYPES),
  address: z.string(),
  delay: z.string(),
  urgencies: z.array(z.enum(URGENCIES)).nullable(),
  set_by: z.uuid(),
  secret: z.string().optional().describe("Of a webhook: signs its pages. Shown once."),
  created_at: z.string(),
});
export type ContactView = z.output<typeof contactSchema>;

const phoneField = z
  .string()
  .overwrite((number) => number.replace(/\(0\)|[\s()./-]/g, ""))
  .regex(/^\+[1-9]\d{6,14}$/, "must be a phone number with its country code, such as +14155550100");

export function checkedAddress(app: App, type: ContactType, given: string | undefined): string {
  if (type === "slack" && (!given || given === DIRECT_MESSAGE)) return DIRECT_MESSAGE;
  if (!given) throw invalid("address", "is required");
  if (type === "email") return validate(emailField, given, "address");
  if (type === "sms" || type === "voice") return validate(phoneField, given, "address");
  const url = validate(urlField, given, "address");
  if (type === "ntfy" && !splitNtfyUrl(url))
    throw invalid("address", "must end in the topic, as https://ntfy.sh/my-topic does");
  refuseIfGuarded(app, "address", url);
  return url;
}

export function refuseStrayToken(type: ContactType, token: string | null | undefined): void {
  if (token && type !== "ntfy") throw invalid("token", "is only for ntfy contacts");
}

/** A chat address is a credential. */
export function viewOfContact({ secret, ...contact }: WholeContact, isNew = false): ContactView {
  const isChatUrl = contact.type === "slack" && !isDirectMessage(contact);
  const address = isChatUrl ? maskUrl({ url: contact.address }).url : contact.address;
  return { ...contact, address, secret: (isNew && contact.type === "webhook" && secret) || undefined };
}
