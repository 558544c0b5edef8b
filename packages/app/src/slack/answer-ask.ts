import { describeError } from "@incident-ledger/database";
import { INTEGRATION, rightsOfIntegration, settingsOf } from "@incident-ledger/domain";
import { Refusal } from "@incident-ledger/events";
import {
  type Ask,
  findSlackPerson,
  isPress,
  SlackApi,
  type SlackConfig,
  SyncFailure,
  slack,
  slackBlocks,
} from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { doorOf } from "../syncs/door.ts";
import type { Line } from "../syncs/line.ts";
import { replyOf, sendReply } from "./reply.ts";
import { callerThrough } from "./rights.ts";
import { carryOut } from "./verbs.ts";

const { inertLine } = slackBlocks;

/** Slack gives up after three seconds. */
const PATIENCE_MS = 2200;
const HELP = [
  "`/incident declare TITLE` declares an incident",
  "`/incident ack INC-1` and `/incident resolve INC-1` answer one",
  "`/incident note INC-1 TEXT` adds to its timeline",
  "`/incident show INC-1`, `/incident list` and `/incident oncall` tell how things stand",
  "`/incident link` tells which member you are",
].join("\n");

function howToLink(email: string | undefined): string {
  const cause = email
    ? `No member has your Slack address, ${inertLine(email, 300)}. Ask an admin of Incident Ledger to invite it, or change it in Slack to that of your account.`
    : "You need an account in this workspace whose e-mail address is confirmed, and is that of your Incident Ledger account.";
  return `Nothing was done: your Slack account is not linked to Incident Ledger. ${cause} Then check with \`/incident link\`.`;
}

/** Who asks is taken from Slack's id for them, which the signature covers, and never from a name or a text. */
async function decide({ app, orgId, integration: { id } }: Line, config: SlackConfig, ask: Ask): Promise<string[]> {
  if (ask.verb === "help") return [HELP];
  const user = ask.by.external_id;
  const email = user && (await findSlackPerson(new SlackApi(config, doorOf(app)), { user }))?.email;
  await app.states.refresh();
  const settings = await app.states.settings(orgId);
  const integration = settingsOf(settings, INTEGRATION).get(id);
  if (!integration?.enabled) return ["Nothing was done: this integration is switched off."];
  const now = app.clock.now();
  const caller = email && callerThrough(settings, orgId, integration, email, now);
  if (!caller) return [howToLink(email)];
  const clearance = rightsOfIntegration(settings, integration, now);
  return carryOut(app, { caller, integration, clearance, key: `slack ${id} ${ask.id}` }, ask);
}

function inWords(app: App, error: unknown): string[] {
  if (error instanceof Refusal) return [inertLine(error.message, 1000)];
  if (error instanceof SyncFailure)
    return [`Nothing was done, since Slack did not say who you are. Try again. (${inertLine(error.message, 300)})`];
  app.log.error({ error: describeError(error) }, "A request from Slack failed");
  return ["Incident Ledger failed, and this may not have been done. Try again."];
}

/** Gives the body of the answer to Slack. Work that takes too long goes on, and its reply follows by `reply_url`. */
export async function answerAsk(line: Line, ask: Ask): Promise<object | undefined> {
  const { app, integration } = line;
  const config = slack.config.parse(integration.config);
  const reply = decide(line, config, ask)
    .catch((error: unknown) => inWords(app, error))
    .then(replyOf);
  const sendLater = (): Promise<undefined> =>
    reply
      .then((body) => sendReply(app, config, ask.reply_url, body))
      .then(
        () => undefined,
        (error: unknown) => void inWords(app, error),
      );
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
  });
  const answer = await Promise.race([isPress(ask) ? sendLater() : reply, late]);
  clearTimeout(timer);
  if (answer || isPress(ask)) return answer;
  void sendLater();
  return replyOf(["Working on it…"]);
}
