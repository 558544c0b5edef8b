import {
  BellRing,
  CalendarClock,
  ChartColumn,
  Ellipsis,
  ListChecks,
  type LucideIcon,
  Settings,
  Siren,
  Webhook,
} from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation, useNavigate } from "react-router";
import { useStewardship } from "../data/index.ts";
import { type Scope, useMe } from "../session/index.ts";
import { Menu, MenuItem } from "../ui/index.ts";

interface Destination {
  to: string;
  label: string;
  icon: LucideIcon;
  scope?: Scope;
}

const DESTINATIONS: Destination[] = [
  { to: "/", label: "Incidents", icon: Siren },
  { to: "/alerts", label: "Alerts", icon: BellRing },
  { to: "/oncall", label: "On-call", icon: CalendarClock },
  { to: "/insights", label: "Insights", icon: ChartColumn },
  { to: "/hooks", label: "Hooks", icon: Webhook },
  { to: "/settings", label: "Settings", icon: Settings },
  { to: "/start", label: "Get started", icon: ListChecks, scope: "settings.manage" },
];
const IN_PHONE_BAR = 4;

export function Navigation(): ReactNode {
  const { scopes } = useMe();
  const navigate = useNavigate();
  const [, segment] = useLocation().pathname.split("/");
  const here = segment === "incidents" ? "/" : `/${segment}`;
  // A team's managers keep hooks too.
  const keepsHooks = useStewardship().anything;
  const allowed = DESTINATIONS.filter(({ to, scope }) =>
    to === "/hooks" ? keepsHooks : !scope || scopes.includes(scope),
  );
  return (
    <nav className="navigation" aria-label="Main">
      {allowed.map(({ to, label, icon: Icon }, index) => (
        <Link
          key={to}
          to={to}
          aria-current={to === here ? "page" : undefined}
          className={index < IN_PHONE_BAR ? "destination" : "destination desktop-only"}
        >
          <Icon />
          {label}
        </Link>
      ))}
      <Menu
        label="More"
        trigger="More"
        icon={Ellipsis}
        variant="ghost"
        className="destination phone-only"
        aria-current={allowed.slice(IN_PHONE_BAR).some(({ to }) => to === here) || undefined}
      >
        {allowed.slice(IN_PHONE_BAR).map(({ to, label, icon }) => (
          <MenuItem key={to} icon={icon} onSelect={() => navigate(to)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
    </nav>
  );
}
