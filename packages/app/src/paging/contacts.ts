import { randomUUID } from "node:crypto";
import {
  CONTACT,
  type Contact,
  createSetting,
  deleteSetting,
  type Member,
  requireRank,
  type Settings,
  updateSetting,
  type WholeContact,
} from "@incident-ledger/domain";
import { invalid, Refusal } from "@incident-ledger/events";
import { newSigningSecret } from "@incident-ledger/hooks";
import { authorise } from "@incident-ledger/policy";
import type { z } from "zod";
import type { App } from "../core/app.ts";
import type { Caller } from "../core/caller.ts";
import { changeSettings } from "../core/execute.ts";
import { type Listed, type PagingQuery, pageOf } from "../core/paging.ts";
import { requireMember } from "../organisation/members.ts";
import {
  type ContactView,
  checkedAddress,
  type contactInput,
  type contactPatch,
  refuseStrayToken,
  viewOfContact,
} from "./contact-fields.ts";
import { ownContacts } from "./contacts-of.ts";
import { forgetPages } from "./sent-pages.ts";

const MAX_CONTACTS = 20;
const SEALED = ["address", "secret"];

/** People look after their own contacts, and those who manage members after the contacts of anyone not above them. */
function ownerOf(settings: Settings, caller: Caller, who: string): Member {
  const member = requireMember(settings, caller, who);
  if (member.id !== caller.userId) requireRank(settings, caller, member.role);
  else if (caller.principal.type !== "user") authorise(caller, "incidents.respond");
  return member;
}

export function reachContact(settings: Settings, caller: Caller, who: string, id: string): Contact {
  const contact = ownContacts(settings, ownerOf(settings, caller, who).id).find((one) => one.id === id);
  if (!contact) throw new Refusal("not_found", "This user has no such contact");
  return contact;
}

export async function createContact(
  app: App,
  caller: Caller,
  who: string,
  { type, address, delay = "0s", urgencies = null, token = null }: z.output<typeof contactInput>,
): Promise<ContactView> {
  const user_id = ownerOf(await app.states.settings(caller.orgId), caller, who).id;
  refuseStrayToken(type, token);
  const secret = type === "webhook" ? newSigningSecret() : type === "ntfy" ? token : null;
  const created_at = app.clock.now().toISOString();
  const contact: WholeContact = {
    id: randomUUID(),
    user_id,
    type,
    address: checkedAddress(app, type, address),
    secret,
    delay,
    urgencies,
    // A key counts as someone else: a narrow one must not earn its user's clearance.
    set_by: caller.principal.id,
    created_at,
  };
  await changeSettings(app, caller, async (settings) => {
    if (ownContacts(settings, ownerOf(settings, caller, who).id).length >= MAX_CONTACTS)
      throw invalid("The user", `already has ${MAX_CONTACTS} contacts, which is the most`);
    return [createSetting(CONTACT, await app.sealed.seal(contact, SEALED))];
  });
  return viewOfContact(contact, true);
}

export async function listContacts(
  app: App,
  caller: Caller,
  who: string,
  paging: PagingQuery,
): Promise<Listed<"contacts", ContactView>> {
  const settings = await app.states.settings(caller.orgId);
  const { contacts, next_cursor } = pageOf(
    app,
    "contacts",
    ownContacts(settings, ownerOf(settings, caller, who).id),
    paging,
  );
  return {
    contacts: await Promise.all(contacts.map(async (contact) => viewOfContact(await app.sealed.open(contact)))),
    next_cursor,
  };
}

export async function getContact(app: App, caller: Caller, who: string, id: string): Promise<ContactView> {
  return viewOfContact(await app.sealed.open(reachContact(await app.states.settings(caller.orgId), caller, who, id)));
}

export async function patchContact(
  app: App,
  caller: Caller,
  who: string,
  id: string,
  { address, token, ...rest }: z.output<typeof contactPatch>,
): Promise<ContactView> {
  let before = reachContact(await app.states.settings(caller.orgId), caller, who, id);
  refuseStrayToken(before.type, token);
  let hasMoved = false;
  const changed = await changeSettings(app, caller, async (settings) => {
    before = reachContact(settings, caller, who, id);
    const old = await app.sealed.open<WholeContact>(before);
    const contact = { ...old, ...rest };
    const isGiven =
      address !== undefined && (address === contact.address || address !== viewOfContact(contact).address);
    if (isGiven)
      Object.assign(contact, { address: checkedAddress(app, contact.type, address), set_by: caller.principal.id });
    hasMoved = contact.address !== old.address;
    // An ntfy token does not follow the contact to another address.
    if (contact.type === "ntfy" && (token !== undefined || hasMoved)) contact.secret = token ?? null;
    return updateSetting<Contact>(CONTACT, before, await app.sealed.seal(contact, SEALED, before));
  });
  if (hasMoved) await forgetPages(app, id);
  await app.sealed.forget(before, reachContact(changed, caller, who, id));
  return getContact(app, caller, who, id);
}

export async function deleteContact(app: App, caller: Caller, who: string, id: string): Promise<void> {
  const contact = reachContact(await app.states.settings(caller.orgId), caller, who, id);
  await changeSettings(app, caller, (settings) => [deleteSetting(CONTACT, reachContact(settings, caller, who, id))]);
  await forgetPages(app, id);
  await app.sealed.forget(contact);
}
