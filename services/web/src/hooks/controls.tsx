import type { Hook, Integration, RotatedSecret } from "@incident-ledger/client";
import { KeyRound, Pause, Pencil, Play, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../data/index.ts";
import { backTo, Deletion, type Resource } from "../resource/index.ts";
import { useClient } from "../session/index.ts";
import { inWords, LinkButton, Menu, MenuItem, Notice, PageHeader } from "../ui/index.ts";
import { useHolds } from "./clearance.tsx";
import { RotateSecret } from "./rotate-secret.tsx";

interface Props<Value extends Hook | Integration> {
  resource: Resource<Value>;
  value: Value;
  description?: string | null;
  /** The button that tries it out. */
  test: ReactNode;
  /** Items of its own for the menu. */
  more?: ReactNode;
  /** Only where a secret of ours is in use. */
  rotate?: (grace?: string) => Promise<RotatedSecret>;
  onDeletion: string;
}

/** The head of a hook's or an integration's page, with all that can be done to either. */
export function Controls<Value extends Hook | Integration>(props: Props<Value>): ReactNode {
  const { resource, value, description, test, more, rotate, onDeletion } = props;
  const { address, key, noun } = resource;
  const { id, name, enabled, clearance } = value;
  const api = resource.api(useClient());
  const mayChange = useHolds(clearance);
  const [asking, setAsking] = useState<"rotate" | "delete">();
  const close = (): void => setAsking(undefined);
  const toggle = useAction(() => api.update(id, { enabled: !enabled } as never), {
    success: (now) => `${inWords(noun)} ${now.enabled ? "enabled" : "disabled"}`,
    invalidate: [[key]],
  });
  const actions = (
    <>
      {test}
      {mayChange && (
        <LinkButton to={`${address}/${id}/edit`} icon={Pencil}>
          Edit
        </LinkButton>
      )}
      <Menu label="More actions">
        {more}
        {mayChange && rotate && (
          <MenuItem icon={KeyRound} onSelect={() => setAsking("rotate")}>
            Rotate secret
          </MenuItem>
        )}
        {mayChange && (
          <MenuItem icon={enabled ? Pause : Play} onSelect={() => toggle.run()}>
            {enabled ? "Disable" : "Enable"}
          </MenuItem>
        )}
        <MenuItem icon={Trash2} danger onSelect={() => setAsking("delete")}>
          Delete {noun}
        </MenuItem>
      </Menu>
    </>
  );
  return (
    <>
      <PageHeader title={name} description={description} back={backTo(resource)} actions={actions} />
      {!mayChange && (
        <Notice tone="neutral">Only someone who holds all of this {noun}'s clearance can change it.</Notice>
      )}
      {asking === "rotate" && rotate && <RotateSecret rotate={rotate} onClose={close} />}
      {asking === "delete" && (
        <Deletion resource={resource} value={value} leaveTo={address} onClose={close}>
          {onDeletion}
        </Deletion>
      )}
    </>
  );
}
