import { MEMBER, type Member, type Settings, settingsOf } from "@incident-ledger/domain";
import type { Person } from "@incident-ledger/syncs";

export function personOf(settings: Settings, userId: string | null): Person | null {
  const member = settingsOf(settings, MEMBER).get(userId ?? "");
  return member ? { name: member.name, email: member.email } : null;
}

/** An e-mail address is all that ties a person there to a member here. */
export function memberWith(settings: Settings, email: string | undefined): Member | undefined {
  const wanted = email?.toLowerCase();
  return [...settingsOf(settings, MEMBER).values()].find((one) => one.email.toLowerCase() === wanted);
}
