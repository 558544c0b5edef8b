import {
  currentLayers,
  DAY_MS,
  gapsIn,
  type Interval,
  onCallAt,
  SCHEDULE,
  type Schedule,
  settingsOf,
  shiftsIn,
  wholeShiftsIn,
} from "@incident-ledger/domain";
import { type Instant, invalid } from "@incident-ledger/events";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { type Listed, type PagingQuery, pageOf } from "../core/paging.ts";
import { requireMember } from "../organisation/members.ts";
import { periodQuery } from "../timeline/filters.ts";
import { readCovers, type ScheduleCover } from "./covers.ts";
import { readCover } from "./layers.ts";

const period = z.object({ start: z.string(), end: z.string() });
const shiftSchema = z.object({
  user_id: z.uuid(),
  layer_id: z.uuid(),
  ...period.shape,
  override_id: z.uuid().nullable(),
});
const scheduleRef = z.object({ id: z.uuid(), name: z.string(), timezone: z.string() });

export const onCallQuery = z.object({ at: periodQuery.shape.from.describe("By default, now.") });
export const shiftsQuery = z.object({
  from: periodQuery.shape.from.describe("By default, now."),
  to: periodQuery.shape.from.describe("Not included. By default, two weeks after from."),
});

export const onCallSchema = z.object({
  owner_id: z.uuid().nullable(),
  on_call: z.array(shiftSchema.extend({ position: z.int() })),
});
export const shiftsSchema = z.object({ shifts: z.array(shiftSchema), gaps: z.array(period) });
export const scheduleOnCallSchema = scheduleRef.extend(onCallSchema.shape);
export const userScheduleSchema = scheduleRef.extend({ next_shifts: z.array(shiftSchema) });
export type OnCall = z.output<typeof onCallSchema>;
export type Shifts = z.output<typeof shiftsSchema>;
export type ScheduleOnCall = z.output<typeof scheduleOnCallSchema>;
export type UserSchedule = z.output<typeof userScheduleSchema>;

const TWO_YEARS_MS = 731 * DAY_MS;
const NEXT_SHIFTS = 10;

/** Whole seconds are written without a fraction, as people write them. */
export function inRfc3339<Span extends Interval>(
  span: Span,
): Omit<Span, "start" | "end"> & { start: string; end: string } {
  const write = (instant: number): string => new Date(instant).toISOString().replace(".000Z", "Z");
  return { ...span, start: write(span.start), end: write(span.end) };
}

/** Read by its parts, since `Date` does not know leap seconds. */
function epochOf(app: App, instant: Instant | undefined): number {
  return instant === undefined
    ? app.clock.now().getTime()
    : Date.parse(`${instant.slice(0, 16)}Z`) + Math.round(Number(instant.slice(17, 23)) * 1000);
}

function onCallIn(cover: ScheduleCover, at: number): OnCall {
  const on_call = onCallAt(cover, at).map(inRfc3339);
  return { owner_id: on_call[0]?.user_id ?? null, on_call };
}

function refOf({ id, name, timezone }: Schedule): z.output<typeof scheduleRef> {
  return { id, name, timezone };
}

export async function getOnCall(
  app: App,
  caller: Caller,
  scheduleId: string,
  at: Instant | undefined,
): Promise<OnCall> {
  return onCallIn(await readCover(app, caller, scheduleId), epochOf(app, at));
}

/** Shifts are cut to the period. A gap is a time when no layer has anyone. */
export async function listShifts(
  app: App,
  caller: Caller,
  scheduleId: string,
  { from, to }: z.output<typeof shiftsQuery>,
): Promise<Shifts> {
  const cover = await readCover(app, caller, scheduleId);
  const start = epochOf(app, from);
  const range = { start, end: to === undefined ? start + 14 * DAY_MS : epochOf(app, to) };
  if (range.end <= start) throw invalid("to", "must be after from");
  if (range.end - start > TWO_YEARS_MS) throw invalid("to", "must be at most two years after from");
  const shifts = shiftsIn(cover, range);
  return { shifts: shifts.map(inRfc3339), gaps: gapsIn(shifts, range).map(inRfc3339) };
}

export async function allSchedules(app: App, orgId: string): Promise<Schedule[]> {
  return [...settingsOf(await app.states.settings(orgId), SCHEDULE).values()];
}

export async function listOnCallNow(
  app: App,
  caller: Caller,
  paging: PagingQuery,
): Promise<Listed<"schedules", ScheduleOnCall>> {
  authorise(caller, "incidents.read");
  const { schedules, next_cursor } = pageOf(app, "schedules", await allSchedules(app, caller.orgId), paging);
  const covers = await readCovers(app, caller.orgId, schedules);
  return {
    schedules: covers.map((cover) => ({ ...refOf(cover.schedule), ...onCallIn(cover, app.clock.now().getTime()) })),
    next_cursor,
  };
}

/** Those in whose rotations or coming overrides the user is, with their present and next shifts within a year. */
export async function listSchedulesOf(
  app: App,
  caller: Caller,
  who: string,
  paging: PagingQuery,
): Promise<Listed<"schedules", UserSchedule>> {
  authorise(caller, "incidents.read");
  const { id } = requireMember(await app.states.settings(caller.orgId), caller, who);
  const now = app.clock.now();
  const covers = (await readCovers(app, caller.orgId, await allSchedules(app, caller.orgId), id)).filter(
    ({ rota }) =>
      currentLayers(rota).some(({ participant_ids }) => participant_ids.includes(id)) ||
      rota.overrides.some(({ user_id, end_time }) => user_id === id && end_time > now.toISOString()),
  );
  const { schedules, next_cursor } = pageOf(
    app,
    "schedules",
    covers.map((cover) => ({ ...cover.schedule, cover })),
    paging,
  );
  const year = { start: now.getTime(), end: now.getTime() + TWO_YEARS_MS / 2 };
  const nextShifts = (cover: ScheduleCover): UserSchedule["next_shifts"] =>
    wholeShiftsIn(cover, year)
      .filter(({ user_id }) => user_id === id)
      .slice(0, NEXT_SHIFTS)
      .map(inRfc3339);
  return {
    schedules: schedules.map(({ cover }) => ({ ...refOf(cover.schedule), next_shifts: nextShifts(cover) })),
    next_cursor,
  };
}
