import { randomUUID } from "node:crypto";
import {
  changeMaintenance,
  type Decided,
  MAINTENANCE_STATUSES,
  MAINTENANCES,
  type Maintenance,
  type Maintenances,
  type maintenanceInput,
  type maintenancePatch,
  maintenanceStatusAt,
  removeMaintenance,
  requireMaintenance,
  resolveReferences,
  scheduleMaintenance,
} from "@incident-ledger/domain";
import { maintenanceStream } from "@incident-ledger/ledger";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Author, Caller } from "../core/caller.ts";
import { execute } from "../core/execute.ts";
import { type Listed, pageOf, pagingQuery } from "../core/paging.ts";

export const maintenanceSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  service_ids: z.array(z.uuid()),
  start_time: z.string(),
  end_time: z.string(),
  public: z.boolean(),
  status: z.enum(MAINTENANCE_STATUSES),
  created_at: z.string(),
});
export const maintenancesQuery = pagingQuery.extend({ status: z.enum(MAINTENANCE_STATUSES).optional() });

export async function maintenancesOf(app: App, orgId: string): Promise<Maintenances> {
  return (await app.states.load(MAINTENANCES, maintenanceStream(orgId))).state;
}

/** Gives the organisation's maintenance as it is after the command. */
export async function commandMaintenances(
  app: App,
  author: Author,
  decide: (all: Maintenances) => Decided[] | Promise<Decided[]>,
): Promise<Maintenances> {
  await execute(app, author, { aggregate: MAINTENANCES, stream: maintenanceStream(author.orgId), decide });
  await app.states.refresh();
  return maintenancesOf(app, author.orgId);
}

function asOfNow(app: App, maintenance: Maintenance): Maintenance {
  return { ...maintenance, status: maintenanceStatusAt(maintenance, app.clock.now().getTime()) };
}

function viewOf(app: App, all: Maintenances, idOrName: string): Maintenance {
  return asOfNow(app, requireMaintenance(all, idOrName, app.clock.now()));
}

export async function createMaintenance(
  app: App,
  caller: Caller,
  input: z.output<typeof maintenanceInput>,
): Promise<Maintenance> {
  authorise(caller, "incidents.respond");
  const id = randomUUID();
  const fields = resolveReferences(await app.states.settings(caller.orgId), input);
  const all = await commandMaintenances(app, caller, () => scheduleMaintenance(id, fields, app.clock.now()));
  return viewOf(app, all, id);
}

export async function listMaintenances(
  app: App,
  caller: Caller,
  { status, ...paging }: z.output<typeof maintenancesQuery>,
): Promise<Listed<"maintenances", Maintenance>> {
  authorise(caller, "incidents.read");
  const all = [...(await maintenancesOf(app, caller.orgId)).values()].map((one) => asOfNow(app, one));
  return pageOf(app, "maintenances", status ? all.filter((one) => one.status === status) : all, paging);
}

export async function getMaintenance(app: App, caller: Caller, idOrName: string): Promise<Maintenance> {
  authorise(caller, "incidents.read");
  return viewOf(app, await maintenancesOf(app, caller.orgId), idOrName);
}

export async function patchMaintenance(
  app: App,
  caller: Caller,
  idOrName: string,
  patch: z.output<typeof maintenancePatch>,
): Promise<Maintenance> {
  authorise(caller, "incidents.respond");
  const { id } = viewOf(app, await maintenancesOf(app, caller.orgId), idOrName);
  const changed = await commandMaintenances(app, caller, async (all) => {
    const before = requireMaintenance(all, id, app.clock.now());
    const fields = resolveReferences(await app.states.settings(caller.orgId), patch, before);
    return changeMaintenance(before, fields, app.clock.now());
  });
  return viewOf(app, changed, id);
}

export async function deleteMaintenance(app: App, caller: Caller, idOrName: string): Promise<void> {
  authorise(caller, "incidents.respond");
  await commandMaintenances(app, caller, (all) =>
    removeMaintenance(requireMaintenance(all, idOrName, app.clock.now())),
  );
}
