import type { Mail } from "@incident-ledger/outbound";
import type { App } from "./app.ts";
import { tryMail } from "./transmit.ts";

/** For mail that is not retried, since its sender can ask again. Gives whether it went out. */
export async function mailOnce(app: App, mail: Mail): Promise<boolean> {
  const { error } = await tryMail(app, mail);
  if (error !== null && app.mailer) app.log.warn({ error }, "Mail could not be sent; check SMTP_URL");
  return error === null;
}
