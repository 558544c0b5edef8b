import type { App } from "../core/app.ts";
import { checkReadiness, whyNotReady } from "../core/readiness.ts";
import { TIMERS } from "../escalation/timers.ts";
import { PAGES } from "../paging/page.ts";
import { ROUTING } from "../routing/jobs.ts";
import { checkAutomation } from "./background.ts";
import { type Finding, findingsOf } from "./finding.ts";
import { checkOverdueWork } from "./work.ts";

export async function checkStores(app: App): Promise<Finding> {
  const { ok, failure } = findingsOf("readiness");
  const fault = whyNotReady(await checkReadiness(app));
  return fault
    ? failure(`Not ready: ${fault}`, "Check DATABASE_URL, LEDGER_URL and the database's free space")
    : ok("The database and the ledger answer");
}

/**
 * Undefined while an alert would become a page. A live lease also shows that the database takes writes. NATS, the
 * dispatcher and the read models are not asked: a page needs none of them.
 */
export async function whyCannotPage(app: App): Promise<string | undefined> {
  const stores = await checkStores(app);
  if (stores.status === "failure") return stores.message;
  const findings = await Promise.all([checkAutomation(app), checkOverdueWork(app, [ROUTING, TIMERS, PAGES])]);
  return findings.find(({ status }) => status === "failure")?.message;
}
