import type { AlertSource } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { Outlet, Route, Routes } from "react-router";
import { EditResource, NewResource } from "../resource/index.ts";
import { RequireScope } from "../session/index.ts";
import { Card, NotFound } from "../ui/index.ts";
import { AlertPage } from "./alert-page.tsx";
import { AlertList } from "./list.tsx";
import { SOURCES } from "./resources.ts";
import { EditRouter, RouterEditor } from "./routers/editor.tsx";
import { RouterList } from "./routers/list.tsx";
import { SourceForm } from "./sources/form.tsx";
import { SourceList } from "./sources/list.tsx";
import { SetUp } from "./sources/set-up.tsx";
import { SourcePage } from "./sources/source-page.tsx";
import "./alerts.css";

function setUpOf({ kind, url, secret }: AlertSource): ReactNode {
  return (
    <Card>
      <SetUp kind={kind} url={url} secret={secret ?? ""} />
    </Card>
  );
}

export default function AlertRoutes(): ReactNode {
  return (
    <Routes>
      <Route index element={<AlertList />} />
      <Route
        element={
          <RequireScope scope="settings.manage">
            <Outlet />
          </RequireScope>
        }
      >
        <Route path="sources" element={<SourceList />} />
        <Route path="sources/new" element={<NewResource resource={SOURCES} form={SourceForm} shownOnce={setUpOf} />} />
        <Route path="sources/:id" element={<SourcePage />} />
        <Route path="sources/:id/edit" element={<EditResource resource={SOURCES} form={SourceForm} />} />
        <Route path="routers" element={<RouterList />} />
        <Route path="routers/new" element={<RouterEditor />} />
        <Route path="routers/:id" element={<EditRouter />} />
      </Route>
      <Route path=":id" element={<AlertPage />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
