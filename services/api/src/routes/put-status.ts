import { incidentSchema, monitorOf, monitorSchema, transitionIncident, transitionInput } from "@incident-ledger/app";
import { type Details, prose } from "@incident-ledger/events";
import { z } from "zod";
import { errorSchema, type Failure } from "../http/errors.ts";
import { type Route, route } from "../http/route.ts";

// This route keeps the contract of an uptime monitor's API, for clients that were written against it: its envelopes,
// its upper-case codes and its words. It says `open` for `triggered`, and cannot lead to `mitigated`.

function spelled(status: unknown): string {
  return status === "triggered" ? "open" : String(status);
}

function refusedMove({ from, to, valid_transitions }: Details): { message: string; details: Details } {
  const [fromStatus, toStatus] = [spelled(from), spelled(to)];
  const validTransitions = (valid_transitions as string[]).filter((status) => status !== "mitigated");
  const why =
    validTransitions.length > 0
      ? `Valid transitions: ${validTransitions.join(", ")}`
      : "Incident is in final state and cannot be modified.";
  return {
    message: `Cannot transition incident from '${fromStatus}' to '${toStatus}'. ${why}`,
    details: { fromStatus, toStatus, validTransitions },
  };
}

function errorBody({ error }: Failure): object {
  if (error.code === "invalid_transition")
    return { success: false, error: { code: "VALIDATION_ERROR", ...refusedMove(error.details) } };
  return { success: false, error: { ...error, code: error.code.toUpperCase() } };
}

export const putStatusRoute: Route = route({
  method: "PUT",
  path: "/incidents/{id}/status",
  summary: "Set an incident's status, in the manner of an uptime monitor's API",
  scope: "incidents.respond",
  body: z.object({
    status: z.enum(["open", "triggered", "acknowledged", "resolved", "closed"]),
    note: z
      .union([z.string().trim().max(0), prose(500)], { error: "must be text of at most 500 characters" })
      .nullish(),
    assignee_id: transitionInput.shape.assignee_id,
  }),
  response: z.object({
    success: z.literal(true),
    data: z.object({ incident: incidentSchema.extend(monitorSchema.shape), recovery_time_seconds: z.int().nullable() }),
  }),
  errorBody,
  errorSchema: z.object({
    success: z.literal(false),
    error: errorSchema.shape.error.extend({ code: z.string().regex(/^[A-Z_]+$/) }),
  }),
  async handle({ app, caller, params, body: { status, note, assignee_id } }) {
    const moved = await transitionIncident(app, caller, params.id, {
      to_status: status === "open" ? "triggered" : status,
      note,
      assignee_id: assignee_id ?? caller.userId,
    });
    const incident = { ...moved, ...(await monitorOf(app, caller, moved)) };
    return { success: true as const, data: { incident, recovery_time_seconds: incident.recovery_time_seconds } };
  },
});
