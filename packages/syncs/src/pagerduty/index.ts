import type { Kind } from "../kind.ts";
import { type PagerDutyConfig, pagerDutyConfig } from "./config.ts";
import { connect } from "./connection.ts";
import { readInbound } from "./inbound.ts";

export const pagerDuty: Kind<PagerDutyConfig> = {
  name: "pagerduty",
  label: "PagerDuty",
  eventType: "im.pagerduty.sync",
  config: pagerDutyConfig,
  secrets: ["routing_key", "webhook_secret", "api_token"],
  // A trigger that `find` misses is still open, and its key makes the repeat harmless. A page must not wait.
  settlingMs: 0,
  connect,
  readInbound,
};
