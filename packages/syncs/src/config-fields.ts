import { line } from "@incident-ledger/events";
import { urlField } from "@incident-ledger/hooks";
import { z } from "zod";

export const baseUrlField = urlField
  .refine((url) => /^https?:\/\/[^?#]+$/i.test(url), "must be an http or https address without a query")
  .transform((url) => url.replace(/\/+$/, ""));

export const loginField = line(255).refine((name) => !name.includes(":"), "must not hold a colon");

/** Values for the fields that a tracker's administrator has made mandatory. */
export const extraFields = z.record(line(255), z.json()).default({});
