import type { ApiKey } from "@incident-ledger/client";
import { KeyRound, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNames, usePaged } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { Badge, Button, type Column, counted, Empty, Time, useNow } from "../../ui/index.ts";
import type { Screen } from "../kind/kind.ts";
import { None } from "../kind/parts.tsx";
import { SectionHeader } from "../section-header.tsx";
import { NewKey } from "./new-key.tsx";
import { Revocable } from "./revocable.tsx";

function Scopes({ scopes }: Pick<ApiKey, "scopes">): ReactNode {
  const names = <code>{scopes.join(", ")}</code>;
  if (scopes.length <= 3) return names;
  return (
    <details>
      <summary>{counted(scopes.length, "permission")}</summary>
      {names}
    </details>
  );
}

function ApiKeys(): ReactNode {
  const { apiKeys } = useClient();
  const nameOf = useNames("members");
  const now = useNow();
  const list = usePaged(["api-keys", "list"], "api_keys", apiKeys.list);
  const [creating, setCreating] = useState(false);

  function expiryOf({ expires_at }: ApiKey): ReactNode {
    if (!expires_at) return <None>Never</None>;
    return Date.parse(expires_at) < now ? (
      <Badge tone="warning">Expired</Badge>
    ) : (
      <Time value={expires_at} format="date" />
    );
  }
  const columns: Column<ApiKey>[] = [
    {
      header: "Owner",
      cell: ({ owner, created_by }) => (owner === "org" ? "The organisation" : (nameOf(created_by) ?? "Personal")),
    },
    { header: "Permissions", cell: ({ scopes }) => <Scopes scopes={scopes} /> },
    { header: "Expires", cell: expiryOf },
  ];
  const empty = (
    <Empty icon={KeyRound} title="No API keys yet">
      Make one for each script or tool, with only the permissions that it needs.
    </Empty>
  );
  return (
    <>
      <SectionHeader section={API_KEYS}>
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New key
        </Button>
      </SectionHeader>
      <Revocable
        section={API_KEYS}
        {...{ list, columns, empty }}
        revoke={apiKeys.revoke}
        consequence="Whatever uses it is refused from now on. The keys that it made end too."
      />
      {creating && <NewKey onClose={() => setCreating(false)} />}
    </>
  );
}

export const API_KEYS: Screen = {
  path: "api-keys",
  title: "API keys",
  description: "Let scripts and other systems use the API.",
  icon: KeyRound,
  element: <ApiKeys />,
};
