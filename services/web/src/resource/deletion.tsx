import { ApiError, type Named } from "@incident-ledger/client";
import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import { useAction } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { Confirm, inWords, ResultDialog, toast } from "../ui/index.ts";
import type { Resource } from "./resource.ts";

interface Dependant {
  kind: string;
  id: string;
  name: string;
}

const ADDRESSES: Record<string, string> = {
  service: "/settings/services",
  team: "/settings/teams",
  escalation_policy: "/settings/policies",
  status_page: "/settings/status-pages",
  workflow: "/settings/workflows",
  announcement_rule: "/settings/announcement-rules",
  schedule: "/oncall/schedules",
  alert_source: "/alerts/sources",
  router: "/alerts/routers",
  hook: "/hooks",
};

function DependantItem({ kind, id, name }: Dependant): ReactNode {
  if (kind === "org")
    return (
      <li>
        <Link to="/settings/organisation">{name}</Link> <span className="muted">(its default policy)</span>
      </li>
    );
  const address = ADDRESSES[kind];
  return (
    <li>
      {address ? <Link to={`${address}/${id}`}>{name}</Link> : name}{" "}
      <span className="muted">({kind.replaceAll("_", " ")})</span>
    </li>
  );
}

interface Props {
  resource: Pick<Resource<Named>, "key" | "noun" | "api">;
  value: Named;
  /** Where to go afterwards, from a page that shows what is deleted. */
  leaveTo?: string;
  onClose: () => void;
  /** What the deletion does beyond removing it. */
  children?: ReactNode;
}

export function Deletion({ resource, value, leaveTo, onClose, children }: Props): ReactNode {
  const { key, noun } = resource;
  const [api, navigate] = [resource.api(useClient()), useNavigate()];
  const cache = useQueryClient();
  const [dependants, setDependants] = useState<Dependant[]>();

  // An action, since polling pauses while one is under way.
  const remove = useAction(async () => {
    try {
      await api.delete(value.id);
    } catch (error) {
      if (error instanceof ApiError && Array.isArray(error.details.used_by)) setDependants(error.details.used_by);
      throw error;
    }
    toast(`${inWords(noun)} deleted`);
    // Reloading its own page would only find it gone.
    await cache.invalidateQueries({ queryKey: [key], refetchType: leaveTo ? "none" : "active" });
    if (leaveTo) await navigate(leaveTo, { replace: true, state: { settled: true } });
  });

  if (!dependants)
    return (
      <Confirm
        title={`Delete ${value.name}?`}
        action={`Delete ${noun}`}
        danger
        onConfirm={remove.submit}
        onClose={onClose}
      >
        {children} This cannot be undone.
      </Confirm>
    );
  return (
    <ResultDialog title={`${value.name} is still in use`} onClose={onClose}>
      <p>Nothing was deleted. Take this {noun} out of the following first:</p>
      <ul className="bullets">
        {dependants.map((dependant) => (
          <DependantItem key={dependant.id} {...dependant} />
        ))}
      </ul>
    </ResultDialog>
  );
}
