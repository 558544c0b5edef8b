import {
  factsOf,
  type Hook,
  type Incident,
  type IncidentState,
  incidentFor,
  isInScope,
  isSettingsType,
  rightsOfHook,
  type Settings,
  standingOf,
} from "@incident-ledger/domain";
import { type CloudEvent, dataOf, isJsonObject, type JsonObject } from "@incident-ledger/events";
import type { Occasion } from "@incident-ledger/hooks";
import { isAlertStream, isIncidentStream, type LedgerRecord, type Opened, orgOf } from "@incident-ledger/ledger";
import {
  dataClassOf,
  disclose,
  type IncidentAccess,
  isClearedFor,
  maySeeIncident,
  type Rights,
  visibilityOf,
} from "@incident-ledger/policy";
import { mayBePostedAlert } from "../alerts/posted.ts";
import { type AlertScene, alertSceneOf, guardOf } from "../alerts/scene.ts";
import { type AlertView, viewOfAlert } from "../alerts/view.ts";
import type { App } from "../core/app.ts";
import { isTraceparent } from "../core/tracing.ts";
import { withUrl } from "../incidents/get.ts";
import { type Belonging, belongingOf, linkedTo } from "./belonging.ts";
import type { History, IncidentStep } from "./history.ts";
import { subscriptionOf } from "./open-hook.ts";

/** Everything about one record that does not depend on who is told. */
export interface Scene {
  record: LedgerRecord;
  opened: Opened;
  settings: Settings;
  /** Who may see the incident now, and how it stood then. */
  incident: (IncidentStep & { access: IncidentAccess }) | undefined;
  alert: AlertScene | undefined;
  /** Whose it is apart from any incident. Worked out once, when first asked for. */
  belonging(): Belonging;
}

export async function sceneOf(app: App, history: History, record: LedgerRecord): Promise<Scene> {
  const settings = await app.states.settings(orgOf(record.stream));
  const now = await guardOf(app, record.stream, record.revision, factsOf(record).alert_id);
  const [opened = record] = record.header.data?.encrypted ? await app.vault.open([record]) : [];
  // An alert's event comes with its incident as that is now, and without classified text.
  const step =
    now &&
    (isIncidentStream(record.stream)
      ? await history.incidentAround(record, opened, now.erasures)
      : { before: now, after: now });
  const incident = now && step && Object.assign(step, { access: now.outline.access });
  const alert = await alertSceneOf(app, record, now);
  let known: Belonging | undefined;
  const belonging = (): Belonging => {
    known ??= belongingOf(settings, record, opened, alert);
    return known;
  };
  return { record, opened, settings, incident, alert, belonging };
}

/** Deleting an incident hides it from people. What happened up to then, and the deletion itself, still reach hooks. */
export function mayHearOf(rights: Rights, access: IncidentAccess | undefined): boolean {
  return !access || maySeeIncident(rights, access.deleted ? { ...access, deleted: false } : access);
}

/** Whether a message made from the scene may hold something that can be erased. */
export function isSensitive({ record, incident, alert }: Scene): boolean {
  return (
    (dataClassOf(record.header.attributes) ?? alert?.dataClass) !== undefined ||
    incident?.after.outline.classified === true
  );
}

function alertIn({ attributes, payload }: CloudEvent): JsonObject | undefined {
  if (!attributes.type.startsWith("im.alert.")) return undefined;
  const data = dataOf(payload);
  return { id: attributes.imoriginid ?? attributes.id, ...(isJsonObject(data) && data) };
}

export function withAlertUrl<Alert extends Pick<AlertView, "id">>(app: App, alert: Alert): Alert & { url: string } {
  return Object.assign(alert, { url: `${app.config.publicUrl}/alerts/${alert.id}` });
}

/** What the incident was recognised by: a key of its declaration, or the sender's id for the alert that opened it. */
function mappedWith({ incident }: Scene, alert: AlertView | undefined): string | null {
  const opener = alert?.id === incident?.after.alerts.first?.id ? alert : undefined;
  return incident?.after.outline.access.declaration?.mappedWith ?? (opener?.external_id || null);
}

function mayHear(app: App, hook: Hook, rights: Rights, { record, settings, incident }: Scene): boolean {
  const { attributes } = record.header;
  if (isSettingsType(attributes.type))
    return standingOf(settings, hook.author_id, app.clock.now())?.scopes.has("settings.manage") === true;
  return (
    isClearedFor(rights.scopes, visibilityOf(attributes)) &&
    mayHearOf(rights, incident?.access) &&
    incident?.before.outline.access.deleted !== true
  );
}

/**
 * The gate between the ledger and a hook: the event as the hook may see it, or undefined if it is not for the hook.
 * `wanted` is the hook as it was when the event came.
 */
export function occasionOf(app: App, scene: Scene, hook: Hook, wanted: Hook = hook): Occasion | undefined {
  const { header } = scene.record;
  const rights = rightsOfHook(scene.settings, hook, app.clock.now());
  if (!mayHear(app, hook, rights, scene)) return undefined;
  const view = (state: IncidentState | undefined): Incident | undefined => state && incidentFor(state, rights);
  const [before, after] = [view(scene.incident?.before), view(scene.incident?.after)];
  // A posted alert is two events. The one that was sent answers to its type, and our own to the familiar names.
  const effective = mayBePostedAlert(header) ? false : scene.alert?.effective;
  const byType = !(isAlertStream(header.stream) && factsOf(scene.record).source_id === null);
  const name = subscriptionOf(wanted).nameFor(header.attributes.type, { before, after, effective }, byType);
  if (name === undefined) return undefined;
  const about = after ?? scene.belonging();
  // A new alert reaches the hooks of where it was sent, whether or not it has joined someone else's incident by now.
  const isNewAlert = isAlertStream(header.stream) && scene.alert?.life.opened_in === header.revision;
  if (!isInScope(scene.settings, hook, about) && !(isNewAlert && isInScope(scene.settings, hook, scene.belonging())))
    return undefined;

  const event = disclose(rights, { attributes: header.attributes, payload: scene.opened.payload });
  const alert =
    scene.alert && withAlertUrl(app, viewOfAlert(rights, scene.alert.life, scene.alert.fields, scene.alert.dataClass));
  const incident = after && Object.assign(withUrl(app, after), { mapped_with: mappedWith(scene, alert) });
  const own = header.attributes.traceparent;
  return {
    name,
    event,
    incident: incident as JsonObject | undefined,
    alert: alert ?? alertIn(event),
    alertUrl: alert?.url,
    linked: linkedTo(scene.settings, scene.record, about),
    hook: { id: hook.id, name: hook.name, handler: hook.handler },
    receivedAt: new Date(header.received_at),
    traceparent: header.traceparent ?? (isTraceparent(own) ? own : undefined),
  };
}
