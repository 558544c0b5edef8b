import { expect, it } from "vitest";
import { openEndpoint } from "./endpoint.ts";
import { maskRuleUrls, unmaskRuleUrls } from "./rule-urls.ts";

const [APPS, DATA] = ["https://chat.example/hush-apps", "https://chat.example/hush-storage"];
const fingerprint = (url) => String(url.length);
const rule = (team, map) =>
  `  - match: { team: ${team} } # ${team}\n    actions:\n      - type: setval\n        map:\n          ${map}\n`;
const rules = (...all) => `rules:\n${all.join("")}`;
const saved = rules(rule("apps", `webhook_url: ${APPS}`), rule("data", `webhook_url: >-\n            ${DATA}`));
const urlsOf = (text) => openEndpoint("log", { rules: text }).urls.map(({ url }) => url);

it.each(["\n", "\r\n", "\r"])("hides each address, and keeps the rest as written, with the line end %j", (end) => {
  const written = `\uFEFF${saved.replaceAll("\n", end)}`;
  const shown = maskRuleUrls(written, fingerprint);
  expect(shown).not.toContain("hush");
  expect(shown).toContain(`# data${end}`);
  expect(unmaskRuleUrls(shown, written, fingerprint)).toBe(written);
});

it("keeps each address through an edit that moves it", () => {
  const [apps, data] = urlsOf(maskRuleUrls(saved, fingerprint));
  const edited = rules(...[data, "https://chat.example/new", apps].map((url) => rule("x", `webhook_url: ${url}`)));
  expect(urlsOf(unmaskRuleUrls(edited, saved, fingerprint))).toEqual([DATA, "https://chat.example/new", APPS]);
});

it("puts a hidden address into no payload", () => {
  const [apps] = urlsOf(maskRuleUrls(saved, fingerprint));
  const copied = rules(rule("a", `webhook_url: &it ${apps}`), rule("b", "text: *it"));
  expect(() => unmaskRuleUrls(copied, saved, fingerprint)).toThrow("only as a webhook_url");
  expect(unmaskRuleUrls(rules(rule("b", `text: ${apps}`)), saved, fingerprint)).not.toContain("hush");
});

it("takes a rule's address, and an ntfy topic, out of an answer", () => {
  const { scrub } = openEndpoint("ntfy", { url: "https://push.example/team/hush-topic", rules: saved });
  expect(scrub('Cannot POST /hush-apps {"topic":"hush-topic"}')).toBe('Cannot POST [hidden] {"topic":"[hidden]"}');
});
