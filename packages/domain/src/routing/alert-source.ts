import { DATA_CLASSES, type DataClass, durationField, line } from "@incident-ledger/events";
import { KINDS, kindOf, type SourceOptions, sourceOptionsShape } from "@incident-ledger/sources";
import { z } from "zod";
import { SERVICE } from "../catalog/service.ts";
import { type Definition, defineSetting, descriptionField, type Named } from "../settings/definition.ts";
import { referenceTo } from "../settings/references.ts";
import { ROUTER } from "./router.ts";

/** As the ledger holds it. */
export interface AlertSource extends Named, SourceOptions {
  description: string | null;
  service_id: string | null;
  router_id: string | null;
  data_class: DataClass | null;
  interval: string | null;
  verify_signature: boolean;
  topic_arns: string[];
}

/** With what is kept encrypted outside the ledger. */
export interface WholeAlertSource extends AlertSource {
  secret: string;
  signing_secret: string | null;
}

/** A mistyped one would match no message, and every alert of its topic would be refused. */
const topicArn = line(2048).refine(
  (arn) => /^arn:aws[a-z-]*:sns:[a-z\d-]+:\d{12}:[\w-]{1,256}(\.fifo)?$/.test(arn),
  "must be a topic's ARN, such as arn:aws:sns:eu-west-1:123456789012:alarms",
);

export const ALERT_SOURCE = defineSetting({
  name: "alert_source",
  plural: "alert_sources",
  fields: {
    kind: z.preprocess((name) => (typeof name === "string" ? (kindOf(name) ?? name) : name), z.enum(KINDS)),
    description: descriptionField,
    service_id: referenceTo(SERVICE).nullable().default(null),
    router_id: referenceTo(ROUTER).nullable().default(null),
    ...sourceOptionsShape,
    data_class: z.enum(DATA_CLASSES).nullable().default(null),
    interval: durationField("1s", "365d")
      .nullable()
      .default(null)
      .describe("For a heartbeat: how long it may be silent."),
    verify_signature: z.boolean().default(false).describe("For SNS: insist on Amazon's signature."),
    topic_arns: z.array(topicArn).max(100).default([]).describe("For SNS: the only topics to accept."),
    signing_secret: z
      .string()
      .min(1)
      .max(1024)
      .nullable()
      .default(null)
      .describe("For PixoMonitor: insist on X-Signature with this key."),
  },
}) as Definition as Definition<AlertSource>;
