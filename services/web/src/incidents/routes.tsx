import { NotFound } from "../ui/index.ts";
import "./incidents.css";
import "./timeline/timeline.css";
import type { ReactNode } from "react";
import { Navigate, Route, Routes, useParams } from "react-router";
import { IncidentList } from "./list/incident-list.tsx";
import { IncidentPage } from "./page/incident-page.tsx";

function IncidentRoute(): ReactNode {
  const { id = "", tab = "timeline" } = useParams();
  if (tab !== "timeline" && tab !== "details" && tab !== "retrospective") return <NotFound />;
  // The key keeps what was typed for one incident from being posted to the next.
  return <IncidentPage key={id} id={id} tab={tab} />;
}

export default function IncidentRoutes(): ReactNode {
  return (
    <Routes>
      <Route index element={<IncidentList />} />
      <Route path="incidents" element={<Navigate to="/" replace />} />
      <Route path="incidents/:id/:tab?" element={<IncidentRoute />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
