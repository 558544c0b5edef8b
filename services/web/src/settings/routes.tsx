import { useMe } from "../session/index.ts";
import { NotFound, PageHeader } from "../ui/index.ts";
import "./settings.css";
import type { ReactNode } from "react";
import { Link, Route, Routes } from "react-router";
import { RequireScope } from "../session/index.ts";
import { API_KEYS } from "./access/api-keys.tsx";
import { CONNECTIONS } from "./access/connections.tsx";
import { MEMBERS } from "./access/members.tsx";
import { ACCOUNT } from "./account.tsx";
import { AUDIT } from "./audit.tsx";
import { addressOf, type Screen } from "./kind/kind.ts";
import { screenOf } from "./kind/screens.tsx";
import { MAINTENANCE } from "./kinds/maintenance.tsx";
import { POLICIES } from "./kinds/policies.tsx";
import { SERVICES } from "./kinds/services.tsx";
import { STAKEHOLDERS } from "./kinds/stakeholders.tsx";
import { STATUS_PAGES } from "./kinds/status-pages.tsx";
import { TEAMS } from "./kinds/teams.tsx";
import { ORGANISATION } from "./organisation.tsx";
import { ANNOUNCEMENT_RULES } from "./workflows/announcement-rules.tsx";
import { WORKFLOWS } from "./workflows/workflows.tsx";

const GROUPS: Record<string, Screen[]> = {
  Response: [screenOf(SERVICES), screenOf(TEAMS), screenOf(POLICIES), screenOf(WORKFLOWS), screenOf(MAINTENANCE)],
  Communication: [screenOf(STATUS_PAGES), screenOf(STAKEHOLDERS), screenOf(ANNOUNCEMENT_RULES)],
  "People and access": [ACCOUNT, MEMBERS, ORGANISATION, API_KEYS, CONNECTIONS, AUDIT],
};

function Contents(): ReactNode {
  const { scopes } = useMe();
  return (
    <>
      <PageHeader title="Settings" />
      {Object.entries(GROUPS).map(([title, screens]) => (
        <nav key={title} aria-label={title} className="stack tight">
          <h2>{title}</h2>
          <div className="settings-tiles">
            {screens
              .filter(({ scope }) => !scope || scopes.includes(scope))
              .map((screen) => (
                <Link key={screen.path} to={addressOf(screen)} className="card settings-tile">
                  <screen.icon />
                  <span>
                    {screen.title}
                    <span className="hint">{screen.description}</span>
                  </span>
                </Link>
              ))}
          </div>
        </nav>
      ))}
    </>
  );
}

export default function SettingRoutes(): ReactNode {
  return (
    <Routes>
      <Route index element={<Contents />} />
      {Object.values(GROUPS)
        .flat()
        .map(({ path, scope, element }) => (
          <Route
            key={path}
            path={`${path}/*`}
            element={scope ? <RequireScope scope={scope}>{element}</RequireScope> : element}
          />
        ))}
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
