import type { Hook, HookHandler } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { ResourceFormProps } from "../resource/index.ts";
import { useClient } from "../session/index.ts";
import { Card, Form, Loaded, listIn, MultiSelect, Select, TextField } from "../ui/index.ts";
import { ClearanceFields } from "./clearance.tsx";
import { useDraft, withoutNulls } from "./config/draft.ts";
import { DestinationFields, FurtherFields } from "./config/handler-fields.tsx";
import { handlerName } from "./describe.tsx";
import { scopeToValue, useScopes, valueToScope } from "./scopes.ts";

const isPattern = (event: string): boolean => event.includes("*");

function Fields({
  saved: hook,
  save,
  actions,
  handlers,
}: ResourceFormProps<Hook> & { handlers: HookHandler[] }): ReactNode {
  const { hooks } = useClient();
  const known = useQuery({ queryKey: ["hook-events"], queryFn: hooks.events, staleTime: Infinity });
  const scopes = useScopes();
  const [name, setName] = useState(hook?.handler ?? "webhook");
  const [events, setEvents] = useState(hook?.events.filter((event) => !isPattern(event)) ?? []);
  const [scope, setScope] = useState(hook ? scopeToValue(hook.scope) : (scopes[0]?.value ?? scopeToValue(null)));
  const [clearance, setClearance] = useState(hook?.clearance ?? []);
  const handler = handlers.find((one) => one.name === name);
  const draft = useDraft(name, hook?.config);
  const { config } = draft;
  const takesSettings = handler?.events.includes("im.settings.*");
  const offered = known.data?.events.filter(({ kind }) => kind !== "settings" || takesSettings) ?? [];

  return (
    <Form
      onSubmit={(text) =>
        save({
          name: text("name"),
          description: text("description") || null,
          handler: name,
          events: [...events, ...listIn(text("patterns"))],
          scope: valueToScope(scope),
          clearance,
          config: name === hook?.handler ? config : withoutNulls(config),
        })
      }
    >
      <Card>
        <div className="columns">
          <TextField label="Name" name="name" required defaultValue={hook?.name} />
          <TextField label="Description" name="description" defaultValue={hook?.description ?? ""} />
        </div>
        <Select
          label="Handler"
          name="handler"
          hint={handler?.description}
          options={handlers.map(({ name }) => ({ value: name, label: handlerName(name) }))}
          value={name}
          onChange={setName}
        />
        {handler && <DestinationFields key={`${name} destination`} handler={handler} draft={draft} />}
        <MultiSelect
          label="Events"
          name="events"
          placeholder={events.length > 0 ? "Add an event…" : "Choose events…"}
          hint="With no events and no patterns, it hears everything but changes of settings."
          error={known.error?.message}
          options={offered.map(({ name }) => name)}
          value={events}
          onChange={setEvents}
        />
        <div className="columns">
          <TextField
            label="Patterns"
            name="patterns"
            defaultValue={hook?.events.filter(isPattern).join(", ")}
            hint="Such as im.incident.*, separated by commas."
          />
          <Select
            label="Scope"
            name="scope"
            options={scopes}
            value={scope}
            onChange={setScope}
            hint="Whose incidents it hears of."
          />
        </div>
        {handler && <FurtherFields key={`${name} further`} handler={handler} draft={draft} />}
        <ClearanceFields value={clearance} onChange={setClearance} />
      </Card>
      {actions}
    </Form>
  );
}

export function HookForm(props: ResourceFormProps<Hook>): ReactNode {
  const query = useQuery({ queryKey: ["hook-handlers"], queryFn: useClient().hooks.handlers, staleTime: Infinity });
  return <Loaded query={query}>{({ handlers }) => <Fields {...props} handlers={handlers} />}</Loaded>;
}
