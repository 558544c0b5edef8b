/** Each role holds its own scopes and those of every role before it. */
const ADDED_BY_ROLE = {
  viewer: ["incidents.read", "timeline.reader"],
  member: [
    "incidents.create",
    "incidents.respond",
    "timeline.writer",
    "timeline.exporter",
    "services.create",
    "oncall.override",
  ],
  admin: ["settings.manage", "members.manage", "workflows.create", "announcementRules.create"],
  owner: [
    "incidents.globalAccess",
    "workflows.approvePrivate",
    "data.erase",
    "restricted_access",
    "confidential_access",
    "pii_access",
    "phi_access",
    "financial_access",
    "legal_hold_access",
  ],
} as const;

export type Role = keyof typeof ADDED_BY_ROLE;
export type Scope = (typeof ADDED_BY_ROLE)[Role][number];

/** From the lowest to the highest. */
export const ROLES = Object.keys(ADDED_BY_ROLE) as Role[];
export const SCOPES: readonly Scope[] = ROLES.flatMap((role) => ADDED_BY_ROLE[role]);

export function isAtLeast(role: Role, other: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(other);
}

/** The scopes that an organisation may hand down, and the lower role that each then goes to. */
const DELEGATIONS = {
  workflows_create: { scope: "workflows.create", to: "member" },
  announcement_rules_create: { scope: "announcementRules.create", to: "member" },
  workflows_approve_private: { scope: "workflows.approvePrivate", to: "admin" },
} as const satisfies Record<string, { scope: Scope; to: Role }>;

export type Delegations = Record<keyof typeof DELEGATIONS, boolean>;

export const DEFAULT_DELEGATIONS: Delegations = {
  workflows_create: true,
  announcement_rules_create: true,
  workflows_approve_private: false,
};

export function scopesOfRole(role: Role, delegations: Delegations): Scope[] {
  const own = ROLES.filter((other) => isAtLeast(role, other)).flatMap((other) => ADDED_BY_ROLE[other]);
  const delegated = Object.entries(DELEGATIONS)
    .filter(([name, { to }]) => delegations[name as keyof Delegations] && isAtLeast(role, to))
    .map(([, { scope }]) => scope);
  return [...new Set([...own, ...delegated])];
}
