import { allOf, type Contact, type Override } from "@incident-ledger/client";
import type { Interval, Shift } from "@incident-ledger/domain/preview";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useDirectory, useNames } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { iso, parsed } from "./days.ts";

export const SCHEDULES = { invalidate: [["schedules"]] };
/** A handoff is no event, so nothing announces it. */
export const REFRESH_MS = 30_000;

export interface Coverage {
  shifts: Shift[];
  gaps: Interval[];
}

export function useShifts(id: string, { start, end }: Interval): UseQueryResult<Coverage> {
  const { onCall } = useClient();
  return useQuery({
    queryKey: ["schedules", id, "shifts", start, end],
    async queryFn() {
      const { shifts, gaps } = await onCall.shifts(id, { from: iso(start), to: iso(end) });
      return { shifts: shifts.map(parsed), gaps: gaps.map(parsed) };
    },
    refetchInterval: REFRESH_MS,
  });
}

export function useOverrides(id: string): UseQueryResult<Override[]> {
  const { schedules } = useClient();
  return useQuery({
    queryKey: ["schedules", id, "overrides"],
    queryFn: () => allOf("overrides", (page) => schedules.listOverrides(id, page)),
  });
}

export function useContacts(): UseQueryResult<Contact[]> {
  const { contacts } = useClient();
  return useQuery({
    queryKey: ["contacts", "mine"],
    queryFn: () => allOf("contacts", (page) => contacts.list("me", page)),
  });
}

export function usePersonName(): (id: string | null) => string {
  const [nameOf, { isSuccess }] = [useNames("members"), useDirectory("members")];
  return (id) => nameOf(id) ?? (isSuccess ? "A former member" : "…");
}
