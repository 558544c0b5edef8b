import type { Hook } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Outlet, Route, Routes } from "react-router";
import { useStewardship } from "../data/index.ts";
import { EditResource, NewResource } from "../resource/index.ts";
import { RequireScope } from "../session/index.ts";
import { Card, Loading, NotFound, Secret } from "../ui/index.ts";
import { HookForm } from "./form.tsx";
import { HookPage } from "./hook-page.tsx";
import { IntegrationForm } from "./integrations/form.tsx";
import { Inbound } from "./integrations/inbound.tsx";
import { IntegrationPage } from "./integrations/integration-page.tsx";
import { IntegrationList } from "./integrations/list.tsx";
import { HookList } from "./list.tsx";
import { HOOKS, INTEGRATIONS } from "./resources.ts";

function ForAdmins(): ReactNode {
  return (
    <RequireScope scope="settings.manage">
      <Outlet />
    </RequireScope>
  );
}

/** A team's managers look after that team's hooks. */
function ForManagers(): ReactNode {
  const { anything, isPending } = useStewardship();
  if (isPending) return <Loading />;
  return anything ? <Outlet /> : <ForAdmins />;
}

/** Only a webhook's requests are signed. */
function signingSecretOf({ handler, secret }: Hook): ReactNode {
  if (handler !== "webhook") return null;
  return (
    <Card title="Signing secret" description="Your endpoint checks the signature of each request with it.">
      <Secret label="secret" value={secret ?? ""} />
    </Card>
  );
}

export default function HookRoutes(): ReactNode {
  return (
    <Routes>
      <Route element={<ForManagers />}>
        <Route index element={<HookList />} />
        <Route path="new" element={<NewResource resource={HOOKS} form={HookForm} shownOnce={signingSecretOf} />} />
        <Route path=":id" element={<HookPage />} />
        <Route path=":id/edit" element={<EditResource resource={HOOKS} form={HookForm} />} />
      </Route>
      <Route path="integrations" element={<ForAdmins />}>
        <Route index element={<IntegrationList />} />
        <Route
          path="new"
          element={
            <NewResource
              resource={INTEGRATIONS}
              form={IntegrationForm}
              shownOnce={(made) => <Inbound integration={made} />}
            />
          }
        />
        <Route path=":id" element={<IntegrationPage />} />
        <Route path=":id/edit" element={<EditResource resource={INTEGRATIONS} form={IntegrationForm} />} />
      </Route>
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
