import { allOf, type Hook } from "@incident-ledger/client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useCan, useClient } from "../../session/index.ts";
import { Select, TextField } from "../../ui/index.ts";
import type { Binding } from "../kind/binding.ts";
import { None } from "../kind/parts.tsx";

function useHooks(): UseQueryResult<Hook[]> {
  const { hooks } = useClient();
  return useQuery({
    queryKey: ["hooks", "choices"],
    queryFn: () => allOf("hooks", hooks.list),
    enabled: useCan("settings.manage"),
  });
}

/** Only an admin can list every hook. Others name theirs. */
export function HookField({ hint, ...binding }: Binding<string> & { hint: string }): ReactNode {
  const { data, error } = useHooks();
  if (!useCan("settings.manage"))
    return <TextField label="Hook" hint={`Its name or id. ${hint}`} autoComplete="off" required {...binding} />;
  return (
    <Select
      label="Hook"
      placeholder="Choose…"
      hint={data?.length === 0 ? "There are no hooks yet. Add one under Hooks first." : hint}
      error={error?.message}
      options={(data ?? []).map(({ id, name }) => ({ value: id, label: name }))}
      required
      {...binding}
    />
  );
}

export function HookName({ id }: { id: string }): ReactNode {
  const name = useHooks().data?.find((hook) => hook.id === id)?.name;
  const isAdmin = useCan("settings.manage");
  return name ?? <None>{isAdmin ? "…" : "Shown to admins"}</None>;
}
