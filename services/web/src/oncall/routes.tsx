import type { ReactNode } from "react";
import { Outlet, Route, Routes } from "react-router";
import { NavTabs, NotFound, PageHeader, VIEWER_ZONE } from "../ui/index.ts";
import { Contacts } from "./contacts.tsx";
import { MyShifts } from "./my-shifts.tsx";
import { Now } from "./now.tsx";
import { SchedulePage } from "./schedule-page.tsx";
import "./oncall.css";

const TABS = [
  { to: "/oncall", label: "Now", end: true },
  { to: "/oncall/me", label: "My shifts" },
  { to: "/oncall/contacts", label: "My contacts" },
];

function Frame(): ReactNode {
  return (
    <>
      <PageHeader title="On-call" description={`Times are in your time zone, ${VIEWER_ZONE}.`} />
      <NavTabs label="On-call" tabs={TABS} />
      <Outlet />
    </>
  );
}

export default function OnCallRoutes(): ReactNode {
  return (
    <Routes>
      <Route element={<Frame />}>
        <Route index element={<Now />} />
        <Route path="me" element={<MyShifts />} />
        <Route path="contacts" element={<Contacts />} />
      </Route>
      <Route path="schedules/:id" element={<SchedulePage />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
