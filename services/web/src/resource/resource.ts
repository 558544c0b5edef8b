import type { Client, Named, SettingsApi } from "@incident-ledger/client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { LucideIcon } from "lucide-react";
import { useParams } from "react-router";
import { useClient } from "../session/index.ts";

/** A named thing of the API that has a list at `address`, and under it `new`, `ID` and `ID/edit`. */
export interface Resource<Value extends Named> {
  address: string;
  /** The start of its query keys. */
  key: string;
  title: string;
  description: string;
  icon: LucideIcon;
  noun: string;
  /** The field of a page that holds the list. */
  plural: string;
  api(client: Client): SettingsApi<never, Value, never>;
}

export function backTo({ address, title }: Resource<Named>): { to: string; label: string } {
  return { to: address, label: title };
}

/** The one that the address names. It is not remembered, since a form must start from what is stored now. */
export function useOne<Value extends Named>(resource: Resource<Value>, use: "one" | "editing"): UseQueryResult<Value> {
  const { id = "" } = useParams();
  const api = resource.api(useClient());
  return useQuery({ queryKey: [resource.key, use, id], queryFn: () => api.get(id), gcTime: 0 });
}
