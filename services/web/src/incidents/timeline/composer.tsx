import type { Incident } from "@incident-ledger/client";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { DATA_CLASSES, useAction, useOnce } from "../../data/index.ts";
import { useClient, useMe } from "../../session/index.ts";
import { Form, Select, Submit, TextArea } from "../../ui/index.ts";
import { isFinal, isOpen, phasesAfter } from "../vocabulary.ts";

const KINDS = {
  note: { label: "Note", hint: undefined },
  restricted: { label: "Restricted note", hint: "Only people with restricted access see it." },
  confidential: { label: "Confidential note", hint: "Only people with confidential access see it." },
  internal: { label: "Internal update", hint: "Goes to the incident's stakeholders." },
  public: { label: "Public update", hint: "Anyone can read this on your status pages." },
};
type Kind = keyof typeof KINDS;
type Post = { kind: Kind; text: string; phase?: string; data_class?: string };

function isUpdate(kind: Kind): kind is "internal" | "public" {
  return kind === "internal" || kind === "public";
}

function submitOnControlEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.currentTarget.form?.requestSubmit();
}

export function Composer({ incident, hidden }: { incident: Incident; hidden: boolean }): ReactNode {
  const { notes } = useClient();
  const { scopes } = useMe();
  const [text, setText] = useState("");
  const [kind, setKind] = useState<Kind>("note");
  const send = useOnce(
    ({ kind, text, phase, data_class }: Post, key): Promise<unknown> =>
      isUpdate(kind)
        ? notes.postUpdate(incident.id, { body: text, visibility: kind, status_change: phase, data_class }, key)
        : notes.comment(
            incident.id,
            { content: text, visibility: kind === "note" ? undefined : kind, data_class },
            key,
          ),
  );
  const post = useAction(send, {
    success: (_, { kind }) => (isUpdate(kind) ? "Update posted" : "Note added"),
    onSuccess(_, sent) {
      // What was typed while it was on its way stays.
      setText((typed) => (typed.startsWith(sent.text) ? typed.slice(sent.text.length) : typed));
      // The next text must not go public by accident.
      if (isUpdate(sent.kind)) setKind("note");
    },
  });
  // If someone closes the incident meanwhile, the text stays to be copied.
  if (!scopes.includes("incidents.respond") || (isFinal(incident) && !text)) return null;

  const offered: Record<Kind, boolean> = {
    note: true,
    restricted: scopes.includes("restricted_access"),
    confidential: scopes.includes("confidential_access"),
    internal: isOpen(incident),
    public: isOpen(incident) && !incident.private,
  };
  const options = (Object.keys(KINDS) as Kind[])
    .filter((one) => offered[one] || one === kind)
    .map((value) => ({ value, label: KINDS[value].label }));
  return (
    <div hidden={hidden}>
      <Form
        className="card timeline-composer"
        onSubmit={(field) =>
          post.submit({
            kind,
            text,
            phase: field("status_change") || undefined,
            data_class: field("data_class") || undefined,
          })
        }
      >
        <TextArea
          label="Note or update"
          hideLabel
          name={isUpdate(kind) ? "body" : "content"}
          required
          rows={2}
          placeholder={isUpdate(kind) ? "What should others know?" : "What have you found or tried?"}
          hint={KINDS[kind].hint}
          value={text}
          onChange={setText}
          onKeyDown={submitOnControlEnter}
        />
        <div className="row">
          <Select
            label="Post as"
            hideLabel
            options={options}
            value={kind}
            onChange={(chosen) => setKind(chosen as Kind)}
          />
          {isUpdate(kind) && (
            <Select
              label="Move the phase to"
              hideLabel
              name="status_change"
              placeholder="Same phase"
              options={phasesAfter(incident)}
            />
          )}
          <Select label="Data class" hideLabel name="data_class" placeholder="Unclassified" options={DATA_CLASSES} />
          <Submit variant={text ? "primary" : "secondary"} title="Ctrl+Enter">
            {isUpdate(kind) ? "Post update" : "Add note"}
          </Submit>
        </div>
      </Form>
    </div>
  );
}
