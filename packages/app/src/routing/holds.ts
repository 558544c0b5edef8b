import { bringForward, type Database, type NewJob } from "@incident-ledger/database";
import { ROUTING, routingJob, type Touch } from "./jobs.ts";

/** Why an alert is not routed yet: a rule's delay, or maintenance. */
export interface Hold {
  until: number;
  /** Under maintenance: the revision of the trigger that waits. */
  trigger?: number;
}

/** Marks the timers that a change to a maintenance may bring forward. */
const UNDER_MAINTENANCE = "maintenance";

/** Alerts that came together wait together. Maintenance may last for days, so there a repeat adds no timer. */
export function timersFor(orgId: string, cause: string, held: readonly { touch: Touch; hold: Hold }[]): NewJob[] {
  const timers = new Map<string, { job: NewJob; touches: Touch[] }>();
  for (const { touch, hold } of held) {
    const chain = hold.trigger === undefined ? undefined : UNDER_MAINTENANCE;
    if (chain && touch.revision !== hold.trigger && touch.note === undefined) continue;
    const at = chain ? hold.until : Math.ceil(hold.until / 250) * 250;
    const name = [cause, at, chain ?? []].flat().join(" ");
    const touches = timers.get(name)?.touches ?? [];
    touches.push(touch);
    if (!timers.has(name))
      timers.set(name, {
        job: { ...routingJob(orgId, name, { kind: "alerts", touches }, new Date(at)), chain },
        touches,
      });
  }
  return [...timers.values()].map(({ job }) => job);
}

/** Has every alert that waits for the end of a maintenance looked at now. Those still under one go back to waiting. */
export function wakeHeldAlerts(transaction: Database, orgId: string): Promise<void> {
  return bringForward(transaction, ROUTING, orgId, UNDER_MAINTENANCE);
}
