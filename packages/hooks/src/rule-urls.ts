import { invalid, stringifyExact } from "@incident-ledger/events";
import { readDefinition, rewriteTexts } from "@incident-ledger/rules";
import { inField } from "./config.ts";
import { HIDDEN } from "./handler.ts";
import { compileHookRules } from "./hook-rules.ts";

/** Tells the addresses of one host apart, however the rules around them are edited, and gives away none of them. */
type Fingerprint = (url: string) => string;

function masksIn(rules: string, fingerprint: Fingerprint): Map<string, string> {
  const { urls } = compileHookRules(rules);
  return new Map(urls.map((url) => [url, `${new URL(url).origin}/${HIDDEN}-${fingerprint(url)}`]));
}

/** A rule's `webhook_url` is as much a credential as a chat hook's own address. */
export function maskRuleUrls(rules: string, fingerprint: Fingerprint): string {
  const masks = masksIn(rules, fingerprint);
  return masks.size === 0 ? rules : rewriteTexts(rules, (_, text) => masks.get(text.trim()));
}

/** Puts back the addresses that edited rules have as they were shown. */
export function unmaskRuleUrls(given: string, before: string, fingerprint: Fingerprint): string {
  if (given === maskRuleUrls(before, fingerprint)) return before;
  const real = new Map([...masksIn(before, fingerprint)].map(([url, mask]) => [mask, url]));
  const kept = inField("rules", () => compileHookRules(given)).urls.filter((url) => real.has(url));
  if (kept.length === 0) return given;
  // Anywhere else, through an alias too, the real address could be sent in a payload or tested by a match.
  const whole = stringifyExact(readDefinition(given).value);
  const uses = [...real.keys()].reduce((sum, mask) => sum + whole.split(mask).length - 1, 0);
  if (uses > kept.length) throw invalid("config.rules", "may have a hidden address only as a webhook_url");
  return rewriteTexts(given, (_, text) => real.get(text.trim()));
}
