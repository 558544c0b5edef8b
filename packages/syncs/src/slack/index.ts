import type { Kind } from "../kind.ts";
import { type SlackConfig, slackConfig } from "./config.ts";
import { connect } from "./connection.ts";
import { readInbound } from "./inbound.ts";

export { isPress } from "./asks.ts";
export * as slackBlocks from "./blocks.ts";
export type { SlackConfig } from "./config.ts";
export { findSlackPerson } from "./people.ts";
export { SlackApi } from "./web-api.ts";

export const slack: Kind<SlackConfig> = {
  name: "slack",
  label: "Slack",
  eventType: "im.slack.message",
  config: slackConfig,
  secrets: ["bot_token", "signing_secret"],
  settlingMs: 10_000,
  connect,
  readInbound,
};
