import { UserCog } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../data/index.ts";
import { enter, useClient, useMe } from "../session/index.ts";
import { Card, Facts, Form, FormActions, inWords, Submit, TextField, toast } from "../ui/index.ts";
import { SCOPES } from "./access/rights.tsx";
import type { Screen } from "./kind/kind.ts";
import { SectionHeader } from "./section-header.tsx";

function Account(): ReactNode {
  const { accounts } = useClient();
  const { name, email, role, scopes } = useMe();
  const rename = useAction(accounts.rename, { success: "Name changed", invalidate: [["me"], ["members"]] });
  const [changes, setChanges] = useState(0);

  async function changePassword(text: (name: string) => string): Promise<void> {
    await enter(
      await accounts.changePassword({ current_password: text("current_password"), new_password: text("new_password") }),
    );
    setChanges(changes + 1);
    toast("Password changed");
  }
  const permissions = (
    <details>
      <summary>What you may do</summary>
      <ul className="bullets">
        {scopes.map((scope) => (
          <li key={scope}>{SCOPES[scope]}</li>
        ))}
      </ul>
    </details>
  );
  return (
    <div className="stack narrow">
      <SectionHeader section={ACCOUNT} />
      <Card>
        <Facts facts={{ Email: email, Role: role && inWords(role), Permissions: permissions }} />
      </Card>
      <Card title="Name" description="It is the same in all of your organisations.">
        <Form onSubmit={(text) => rename.submit(text("name"))}>
          <TextField label="Your name" name="name" autoComplete="name" required defaultValue={name} />
          <FormActions>
            <Submit>Change name</Submit>
          </FormActions>
        </Form>
      </Card>
      <Card title="Password" description="A new password logs you out on every other device. Your API keys stay.">
        <Form key={changes} onSubmit={changePassword}>
          <input hidden readOnly autoComplete="username" value={email ?? ""} />
          <div className="columns">
            <TextField
              label="Current password"
              name="current_password"
              type="password"
              autoComplete="current-password"
              required
            />
            <TextField
              label="New password"
              name="new_password"
              type="password"
              autoComplete="new-password"
              hint="At least 8 characters."
              required
            />
          </div>
          <FormActions>
            <Submit>Change password</Submit>
          </FormActions>
        </Form>
      </Card>
    </div>
  );
}

export const ACCOUNT: Screen = {
  path: "account",
  title: "My account",
  description: "Your role, name and password.",
  icon: UserCog,
  element: <Account />,
};
