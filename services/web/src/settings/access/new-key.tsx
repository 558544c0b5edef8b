import { type ReactNode, useState } from "react";
import { useAction } from "../../data/index.ts";
import { useCan, useClient, useMe } from "../../session/index.ts";
import { Checkbox, DAY_MS, FormDialog, ResultDialog, Secret, Select, TextField } from "../../ui/index.ts";
import { ScopeChoices } from "./rights.tsx";

const LIFETIMES = [7, 30, 90, 365].map((days) => ({ value: String(days), label: `In ${days} days` }));

export function NewKey({ onClose }: { onClose: () => void }): ReactNode {
  const { scopes } = useMe();
  const isAdmin = useCan("settings.manage");
  const [key, setKey] = useState<string>();
  const create = useAction(useClient().apiKeys.create, { invalidate: [["api-keys"]] });

  function submit(text: (name: string) => string, data: FormData): Promise<{ key: string }> {
    if (!data.has("scope")) throw new Error("Choose at least one permission");
    const days = Number(text("expires_at"));
    return create.submit({
      name: text("name"),
      scopes: data.getAll("scope").map(String),
      owner: data.has("owner") ? "org" : "user",
      expires_at: days ? new Date(Date.now() + days * DAY_MS).toISOString() : undefined,
    });
  }

  if (key)
    return (
      <ResultDialog title="Your new API key" description="Send it as a bearer token." onClose={onClose}>
        <Secret label="key" value={key} />
      </ResultDialog>
    );
  return (
    <FormDialog
      wide
      title="New API key"
      onClose={onClose}
      action="Create key"
      onDone={(made) => setKey(made.key)}
      onSubmit={submit}
    >
      <div className="columns">
        <TextField label="Name" name="name" placeholder="What will use it" autoComplete="off" required />
        <Select label="Expires" name="expires_at" placeholder="Never" options={LIFETIMES} />
      </div>
      {isAdmin && (
        <Checkbox
          label="Owned by the organisation"
          name="owner"
          hint="It goes on working if you leave or your role changes."
        />
      )}
      <ScopeChoices scopes={scopes} chosen={["incidents.read"]} />
    </FormDialog>
  );
}
