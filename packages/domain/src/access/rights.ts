import {
  DEFAULT_DELEGATIONS,
  type Delegations,
  type Rights,
  type Role,
  SCOPES,
  type Scope,
  scopesOfRole,
} from "@incident-ledger/policy";
import { type Settings, settingsOf } from "../settings/settings.ts";
import { API_KEY, type ApiKey, CONNECTION, type Connection, MEMBER, type Member, ORGANISATION } from "./kinds.ts";

/** Rights, and the role of the user behind them. */
export interface Standing extends Rights {
  role: Role | null;
}

export function delegationsOf(settings: Settings): Delegations {
  const [org] = settingsOf(settings, ORGANISATION).values();
  return org?.delegations ?? DEFAULT_DELEGATIONS;
}

export function scopesOfMember(settings: Settings, { role, grants }: Member): Set<Scope> {
  return new Set([...scopesOfRole(role, delegationsOf(settings)), ...grants]);
}

const READING: readonly Scope[] = [
  "incidents.read",
  "timeline.reader",
  "timeline.exporter",
  "incidents.globalAccess",
  ...SCOPES.filter((scope) => scope.endsWith("_access")),
];
const RESPONDING: readonly Scope[] = [...READING, "incidents.create", "incidents.respond"];

/** A connection sees what its user sees and may respond to incidents. It never administers. */
export function narrowedToConnection(standing: Standing, readOnly: boolean): Standing {
  return { ...standing, scopes: new Set((readOnly ? READING : RESPONDING).filter((one) => standing.scopes.has(one))) };
}

export function connectionsOf(settings: Settings, userId: string): Connection[] {
  return [...settingsOf(settings, CONNECTION).values()].filter(({ user_id }) => user_id === userId);
}

interface Lasting {
  standing: Standing;
  until: number;
}

/** Every request asks, and settings never change in place. */
const known = new WeakMap<Settings, Map<string, Lasting>>();

function workOut(settings: Settings, id: string): Lasting | undefined {
  const member = settingsOf(settings, MEMBER).get(id);
  if (member)
    return {
      standing: { userId: id, holderId: id, role: member.role, scopes: scopesOfMember(settings, member) },
      until: Infinity,
    };

  const connection = settingsOf(settings, CONNECTION).get(id);
  if (connection) {
    const user = workOut(settings, connection.user_id);
    return user && { ...user, standing: narrowedToConnection(user.standing, connection.read_only) };
  }

  const key = settingsOf(settings, API_KEY).get(id);
  if (!key) return undefined;
  const until = key.expires_at === null ? Infinity : Date.parse(key.expires_at);
  if (key.owner === "org")
    return { standing: { userId: null, holderId: id, role: null, scopes: new Set(key.scopes) }, until };
  const maker = workOut(settings, key.created_by);
  if (!maker) return undefined;
  const { userId, role, scopes } = maker.standing;
  const standing = {
    userId,
    holderId: userId ?? id,
    role,
    scopes: new Set(key.scopes.filter((scope) => scopes.has(scope))),
  };
  return { standing, until: Math.min(until, maker.until) };
}

/**
 * What a member, an API key or a connection may do now; undefined once it is gone or expired. A personal key or a
 * connection never has more than its maker, and so ends with them. An organisation's key stands alone.
 */
export function standingOf(settings: Settings, id: string, now: Date): Standing | undefined {
  const ofThese = known.get(settings) ?? new Map<string, Lasting>();
  known.set(settings, ofThese);
  const found = ofThese.get(id) ?? workOut(settings, id);
  if (!found) return undefined;
  ofThese.set(id, found);
  return now.getTime() < found.until ? found.standing : undefined;
}

/** The personal keys that a member or a key made, and those that they made in turn. */
export function keysMadeBy(settings: Settings, id: string): ApiKey[] {
  return [...settingsOf(settings, API_KEY).values()]
    .filter((key) => key.owner === "user" && key.created_by === id)
    .flatMap((key) => [key, ...keysMadeBy(settings, key.id)]);
}
