import type { Organisation } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { Building2, Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Picker, useAction } from "../data/index.ts";
import { changesOf } from "../resource/index.ts";
import { useClient, useMe } from "../session/index.ts";
import { Button, Card, Checkbox, Form, FormActions, Loaded, Submit, saveFile, TextField } from "../ui/index.ts";
import { checked, part } from "./kind/binding.ts";
import type { Screen } from "./kind/kind.ts";
import { SectionHeader } from "./section-header.tsx";

function OrganisationForm({ saved }: { saved: Organisation }): ReactNode {
  const { organisation } = useClient();
  const isOwner = useMe().role === "owner";
  const [edits, setEdits] = useState<Partial<Organisation>>({});
  const form = {
    name: "",
    value: { ...saved, ...edits },
    onChange: (next: Organisation) => setEdits(changesOf(saved, next)),
  };
  const delegations = part(form, "delegations");
  const save = useAction(organisation.update, {
    success: "Organisation saved",
    invalidate: [["organisation"], ["me"], ["members"]],
  });
  return (
    <Card>
      <Form onSubmit={() => save.submit(edits).then(() => setEdits({}))}>
        <TextField label="Name" required {...part(form, "name")} />
        <Picker
          kind="policies"
          label="Default escalation policy"
          hint="Given to new services and teams, and used for incidents that have neither."
          required
          {...part(form, "default_escalation_policy_id")}
        />
        <fieldset className="settings-group">
          <legend>Delegations</legend>
          <Checkbox label="Members may write workflows" {...checked(part(delegations, "workflows_create"))} />
          <Checkbox
            label="Members may write announcement rules"
            {...checked(part(delegations, "announcement_rules_create"))}
          />
          {isOwner && (
            <Checkbox
              label="Admins may approve workflows for private incidents"
              {...checked(part(delegations, "workflows_approve_private"))}
            />
          )}
        </fieldset>
        <FormActions>
          <Submit>Save changes</Submit>
        </FormActions>
      </Form>
    </Card>
  );
}

function SettingsAsCode(): ReactNode {
  const download = useAction(useClient().config.export, {
    onSuccess: ({ file }) => saveFile("incidents.yaml", [file]),
  });
  const button = (
    <Button icon={Download} busy={download.pending} onClick={() => download.run()}>
      Download YAML
    </Button>
  );
  return (
    <Card title="Settings as code" actions={button}>
      <p className="muted">
        Your settings in one file, with variables in place of secrets. Keep it in version control, and apply it with{" "}
        <code>incidents apply -f incidents.yaml</code>.
      </p>
    </Card>
  );
}

function OrganisationPage(): ReactNode {
  const query = useQuery({ queryKey: ["organisation", "settings"], queryFn: useClient().organisation.get });
  return (
    <div className="stack narrow">
      <SectionHeader section={ORGANISATION} />
      <Loaded query={query}>{(saved) => <OrganisationForm saved={saved} />}</Loaded>
      <SettingsAsCode />
    </div>
  );
}

export const ORGANISATION: Screen = {
  path: "organisation",
  title: "Organisation",
  description: "Its name, default policy and delegations, and the settings as YAML.",
  icon: Building2,
  scope: "settings.manage",
  element: <OrganisationPage />,
};
