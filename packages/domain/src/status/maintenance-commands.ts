import { invalid, nameField, quoted, Refusal, timeField } from "@incident-ledger/events";
import { z } from "zod";
import type { Decided } from "../aggregate.ts";
import { SERVICE } from "../catalog/service.ts";
import { foldName, referenceTo } from "../settings/references.ts";
import { type Maintenance, type Maintenances, maintenanceStatusAt } from "./maintenance.ts";

/** Times are compared as text, which needs years of four digits. */
const time = timeField.refine((utc) => /^\d{4}-/.test(utc), "must be in the years 0 to 9999");

export const maintenanceInput = z.object({
  name: nameField,
  service_ids: z.array(referenceTo(SERVICE)).min(1).max(500),
  start_time: time,
  end_time: time,
  public: z.boolean().optional().describe("Whether status pages show it, with its name. By default they do not."),
});
export const maintenancePatch = maintenanceInput.partial();

function told(verb: "create" | "update" | "start" | "complete" | "delete", maintenance: Maintenance): Decided {
  return {
    type: `im.maintenance.${verb}`,
    data: { ...maintenance },
    attributes: { subject: `maintenance/${maintenance.id}` },
    // The service that a hook is told of.
    derived: { service_id: maintenance.service_ids[0] },
  };
}

function checked(maintenance: Maintenance, now: Date): Maintenance {
  if (maintenance.end_time <= maintenance.start_time) throw invalid("end_time", "must be after start_time");
  if (maintenance.end_time < now.toISOString()) throw invalid("end_time", "must not be in the past");
  return { ...maintenance, service_ids: [...new Set(maintenance.service_ids)] };
}

/** Names come again, week after week. So a name means one that has ended only where there is no other. */
export function requireMaintenance(all: Maintenances, idOrName: string, now: Date): Maintenance {
  const byId = all.get(idOrName.toLowerCase());
  if (byId) return byId;
  const named = [...all.values()].filter(({ name }) => foldName(name) === foldName(idOrName));
  const unended = named.filter((one) => maintenanceStatusAt(one, now.getTime()) !== "completed");
  const [found, ...others] = unended.length > 0 ? unended : named;
  if (!found) throw new Refusal("not_found", `There is no maintenance ${quoted(idOrName)}`);
  if (others.length === 0) return found;
  const ids = [found, ...others].map(({ id }) => id);
  throw new Refusal("validation_error", `${ids.length} maintenances are named ${quoted(idOrName)}; give an id`, {
    ids,
  });
}

export function scheduleMaintenance(id: string, fields: z.output<typeof maintenanceInput>, now: Date): Decided[] {
  const made = { status: "scheduled", created_at: now.toISOString() } as const;
  return [told("create", checked({ id, ...fields, public: fields.public ?? false, ...made }, now))];
}

/** Once it is under way its start stays, and an end in the past means now. */
export function changeMaintenance(before: Maintenance, patch: z.output<typeof maintenancePatch>, now: Date): Decided[] {
  const status = maintenanceStatusAt(before, now.getTime());
  if (status === "completed")
    throw new Refusal("maintenance_ended", `The maintenance ${quoted(before.name)} has ended; schedule a new one`);
  const wanted = { ...before, ...patch };
  if (status === "in_progress") {
    if (wanted.start_time !== before.start_time)
      throw invalid("start_time", "cannot be changed once the maintenance has started");
    if (wanted.end_time < now.toISOString()) wanted.end_time = now.toISOString();
  }
  const after = checked(wanted, now);
  return JSON.stringify(after) === JSON.stringify(before) ? [] : [told("update", after)];
}

export function removeMaintenance(maintenance: Maintenance): Decided[] {
  return [told("delete", maintenance)];
}

/** What is due by now. One that passed while the server was down still starts before it completes. */
export function advanceMaintenance(maintenance: Maintenance, now: Date): Decided[] {
  const [was, is] = [maintenance.status, maintenanceStatusAt(maintenance, now.getTime())];
  if (was === is) return [];
  return [
    ...(was === "scheduled" ? [told("start", { ...maintenance, status: "in_progress" })] : []),
    ...(is === "completed" ? [told("complete", { ...maintenance, status: "completed" })] : []),
  ];
}
