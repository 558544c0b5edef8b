import { randomUUID } from "node:crypto";
import { Refusal } from "@incident-ledger/events";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { attempt, attemptSchema } from "./attempt.ts";
import { openHook, reachHook } from "./open-hook.ts";
import { sampleFor } from "./sample.ts";

export const hookTestSchema = attemptSchema.extend({ status: z.enum(["succeeded", "failed"]) });
export type HookTest = z.output<typeof hookTestSchema>;

/** Sends a sample at once, whatever the hook's events and `ignore` rules say, and also if it is disabled. Nothing is recorded. */
export async function testHook(app: App, caller: Caller, id: string): Promise<HookTest> {
  const hook = await openHook(app, await reachHook(app, caller, id));
  try {
    const message = hook.endpoint.render(sampleFor(app, caller, hook), true) ?? { body: null };
    const { attempt: made } = await attempt(app, hook, randomUUID(), message);
    return { status: made.error === null ? "succeeded" : "failed", ...made };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      status: "failed",
      at: app.clock.now().toISOString(),
      status_code: null,
      response_body: null,
      duration_ms: 0,
      error: error.message,
    };
  }
}
