import { allOf, type Client } from "@incident-ledger/client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useClient } from "../session/context.ts";
import { MultiSelect, type MultiSelectProps, type Option, Select, type SelectProps } from "../ui/index.ts";
import { servicesOf, teamsOf } from "./catalog.ts";

interface Listing {
  id: string;
  name: string;
}

const DIRECTORIES = {
  members: (client) => allOf("users", client.members.listUsers),
  teams: (client) => allOf("teams", teamsOf(client).list),
  services: (client) => allOf("services", servicesOf(client).list),
  policies: (client) => allOf("escalation_policies", client.escalationPolicies.list),
  schedules: (client) => allOf("schedules", client.schedules.list),
} satisfies Record<string, (client: Client) => Promise<Listing[]>>;
export type DirectoryKind = keyof typeof DIRECTORIES;

/** Every id and name of a kind, by name. Invalidating `[kind]` reloads it. */
export function useDirectory(kind: DirectoryKind): UseQueryResult<Option[]> {
  const client = useClient();
  return useQuery({
    queryKey: [kind, "directory"],
    queryFn: async () =>
      (await DIRECTORIES[kind](client))
        .map(({ id, name }) => ({ value: id, label: name }))
        .sort((a, b) => a.label.localeCompare(b.label)),
  });
}

/** Turns an id into its name; undefined while loading, and for one that is gone. */
export function useNames(kind: DirectoryKind): (id: string | null | undefined) => string | undefined {
  const { data } = useDirectory(kind);
  return (id) => data?.find(({ value }) => value === id)?.label;
}

export function Picker({ kind, ...props }: Omit<SelectProps, "options"> & { kind: DirectoryKind }): ReactNode {
  const { data = [], error } = useDirectory(kind);
  return <Select placeholder="Choose…" error={error?.message} {...props} options={data} />;
}

export function MultiPicker({
  kind,
  ...props
}: Omit<MultiSelectProps, "options"> & { kind: DirectoryKind }): ReactNode {
  const { data = [], error } = useDirectory(kind);
  return <MultiSelect error={error?.message} {...props} options={data} />;
}
