import {
  checkEventPatterns,
  HOOK,
  type Hook,
  isSettingsType,
  MAX_HOOKS_IN_A_SCOPE,
  SETTING_TYPES,
  settingsOf,
  teamOfHook,
  type WholeHook,
} from "@incident-ledger/domain";
import { invalid, isJsonObject, type JsonObject } from "@incident-ledger/events";
import {
  HIDDEN,
  handlerNamed,
  maskConfig,
  maskRuleUrls,
  newSigningSecret,
  openEndpoint,
  patchConfig,
  refuseIfMasked,
  unmaskRuleUrls,
} from "@incident-ledger/hooks";
import { authorise } from "@incident-ledger/policy";
import { z } from "zod";
import { digestOf } from "../alerts/digest.ts";
import type { App } from "../core/app.ts";
import type { Context, SettingType } from "../settings/setting-type.ts";

export type HookView = Omit<WholeHook, "secret" | "previous_secret"> & { secret?: string };

export function refuseIfGuarded(app: App, field: string, url: string): void {
  const refusal = app.guard.refusalOfUrl(new URL(url));
  if (refusal) throw invalid(field, refusal);
}

function checkEvents(hook: Hook): void {
  checkEventPatterns(hook.events, SETTING_TYPES);
  if (!hook.events.some(isSettingsType)) return;
  if (!handlerNamed(hook.handler).takesSettings)
    throw invalid("events", `names changes of settings, which the handler ${hook.handler} does not support`);
  if (hook.scope)
    throw invalid("events", "names changes of settings, which only a hook of the whole organisation gets");
}

function withRules(config: JsonObject, change: (rules: string) => string): JsonObject {
  return typeof config.rules === "string" ? { ...config, rules: change(config.rules) } : config;
}

function fingerprintOn(app: App, { id }: Pick<Hook, "id">): (url: string) => string {
  return (url) => digestOf(app, id, url).slice(0, 8);
}

function unmaskedConfig(app: App, hook: WholeHook, before: WholeHook | undefined): JsonObject {
  const saved = before?.config.rules;
  if (typeof saved !== "string") return hook.config;
  return withRules(hook.config, (rules) => unmaskRuleUrls(rules, saved, fingerprintOn(app, hook)));
}

function complete({ app, caller, settings }: Context, hook: WholeHook, before: WholeHook | undefined): WholeHook {
  // Whoever can point a hook elsewhere can read what it sends.
  authorise(caller, ...hook.clearance);
  const { config, urls } = openEndpoint(hook.handler, unmaskedConfig(app, hook, before));
  refuseIfMasked(handlerNamed(hook.handler), config);
  const unknown = urls.find(({ url }) => url.includes(HIDDEN));
  if (unknown) throw invalid(unknown.field, `holds ${HIDDEN}; give the real value`);
  checkEvents(hook);
  // A hook can still be switched off after OUTBOUND_ALLOW has narrowed.
  if (hook.enabled || !before) for (const { field, url } of urls) refuseIfGuarded(app, field, url);
  const scope = JSON.stringify(hook.scope);
  const others = [...settingsOf(settings, HOOK).values()].filter(
    (other) => other.id !== hook.id && JSON.stringify(other.scope) === scope,
  );
  if (others.length >= MAX_HOOKS_IN_A_SCOPE)
    throw invalid("scope", `already has ${MAX_HOOKS_IN_A_SCOPE} hooks, which is the most; delete one first`);
  return {
    ...hook,
    config,
    secret: before?.secret ?? newSigningSecret(),
    previous_secret: before?.previous_secret ?? null,
    disabled_reason: hook.enabled ? null : (before?.disabled_reason ?? null),
    author_id: caller.userId ?? caller.principal.id,
  };
}

function present({ secret, previous_secret: _, ...hook }: WholeHook, isNew: boolean, app: App): HookView {
  const config = withRules(hook.config, (rules) => maskRuleUrls(rules, fingerprintOn(app, hook)));
  return { ...hook, config: maskConfig(handlerNamed(hook.handler), config), secret: isNew ? secret : undefined };
}

export const HOOK_TYPE: SettingType<Hook, WholeHook> = {
  definition: HOOK,
  sealed: ["config", "secret", "previous_secret"],
  teamOf: teamOfHook,
  merge(before, patch) {
    if (patch.handler !== undefined && patch.handler !== before.handler) return { config: {}, ...patch };
    return isJsonObject(patch.config)
      ? { ...patch, config: patchConfig(handlerNamed(before.handler), before.config, patch.config) }
      : patch;
  },
  complete,
  present,
  shown: {
    disabled_reason: z.string().nullable(),
    author_id: z.string(),
    secret: z.string().optional().describe("Shown once."),
  },
  async deleted({ database }, { id }) {
    await database.deleteFrom("deliveries").where("hook_id", "=", id).execute();
    await database.deleteFrom("hook_failures").where("hook_id", "=", id).execute();
  },
};
