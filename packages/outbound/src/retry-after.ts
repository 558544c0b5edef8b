import type { HttpAnswer } from "./exchange.ts";

/** A mistaken header must not shelve a delivery for years. */
const LONGEST_MS = 24 * 3_600_000;

/** How long the answer asks us to wait; 0 if it does not ask. */
export function retryAfterMs({ headers }: HttpAnswer, now: Date): number {
  const value = [headers["retry-after"]].flat()[0]?.trim() ?? "";
  const ms = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now.getTime();
  return Math.min(LONGEST_MS, Math.max(0, Math.ceil(ms) || 0));
}
