import { createHmac, hash, timingSafeEqual } from "node:crypto";
import type { HttpRequest } from "./exchange.ts";

export interface TwilioAccount {
  sid: string;
  token: string;
  from: string;
  baseUrl: string;
}

const TIMEOUT_MS = 10_000;
/** Twilio would keep trying for ten hours. By then a page only misleads. */
const SMS_VALID_SECONDS = 900;

function post(
  { sid, token, from, baseUrl }: TwilioAccount,
  resource: string,
  fields: Record<string, string | undefined>,
): HttpRequest {
  const given = Object.entries({ From: from, ...fields }).filter(
    (field): field is [string, string] => field[1] !== undefined,
  );
  return {
    url: `${baseUrl}/2010-04-01/Accounts/${encodeURIComponent(sid)}/${resource}.json`,
    method: "POST",
    headers: {
      authorization: `Basic ${Buffer.from(`${sid}:${token}`).toString("base64")}`,
      "content-type": "application/x-www-form-urlencoded",
    },
    body: new URLSearchParams(given).toString(),
    timeoutMs: TIMEOUT_MS,
  };
}

export function smsRequest(account: TwilioAccount, To: string, Body: string, StatusCallback?: string): HttpRequest {
  return post(account, "Messages", { To, Body, ValidityPeriod: String(SMS_VALID_SECONDS), StatusCallback });
}

export function callRequest(account: TwilioAccount, To: string, Twiml: string, StatusCallback?: string): HttpRequest {
  return post(account, "Calls", { To, Twiml, StatusCallback });
}

/** Twilio signs the address with or without its port, depending on the product. */
function spellingsOf(address: string): string[] {
  const { protocol, hostname, port, pathname, search } = new URL(address);
  return [
    address,
    ...["", `:${port || (protocol === "https:" ? 443 : 80)}`].map(
      (spelled) => `${protocol}//${hostname}${spelled}${pathname}${search}`,
    ),
  ];
}

export function isFromTwilio(
  { token }: TwilioAccount,
  address: string,
  form: URLSearchParams,
  signature: string,
): boolean {
  const signed = [...new Set(form.keys())]
    .sort()
    .flatMap((name) => [...new Set(form.getAll(name))].sort().map((value) => name + value))
    .join("");
  const digest = (text: string): Buffer => hash("sha256", text, "buffer");
  return spellingsOf(address).some((url) => {
    const expected = createHmac("sha1", token).update(url).update(signed).digest("base64");
    return timingSafeEqual(digest(signature), digest(expected));
  });
}
