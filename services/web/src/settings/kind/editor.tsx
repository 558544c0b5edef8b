import type { Named } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { useAction } from "../../data/index.ts";
import { changesOf } from "../../resource/index.ts";
import { useClient } from "../../session/index.ts";
import { Card, Form, FormActions, inWords, LinkButton, PageHeader, Submit, TextField } from "../../ui/index.ts";
import { type Binding, part } from "./binding.ts";
import { addressOf, type Kind } from "./kind.ts";

export function Editor<Value extends Named, Draft extends { name: string }>({
  kind,
  saved,
}: {
  kind: Kind<Value, Draft>;
  saved?: Value;
}): ReactNode {
  const navigate = useNavigate();
  const api = kind.api(useClient());
  const [first] = useState(() => kind.draftOf(saved));
  const [draft, setDraft] = useState(first);
  const form: Binding<Draft> = { name: "", value: draft, onChange: setDraft };
  const fieldsOf = kind.fieldsOf ?? ((same: Draft): object => same);
  const save = useAction(
    (fields: object) =>
      saved ? api.update(saved.id, changesOf(fieldsOf(first), fields) as never) : api.create(fields as never),
    { success: `${inWords(kind.noun)} ${saved ? "saved" : "created"}`, invalidate: [[kind.path]] },
  );
  const back = saved
    ? { to: addressOf(kind, saved.id), label: saved.name }
    : { to: addressOf(kind), label: kind.title };

  async function submit(): Promise<void> {
    const { id } = await save.submit(fieldsOf(draft));
    await navigate(addressOf(kind, id), { replace: true });
  }
  return (
    <div className="stack narrow">
      <PageHeader title={`${saved ? "Edit" : "New"} ${kind.noun}`} description={kind.description} back={back} />
      <Card>
        <Form onSubmit={submit}>
          <TextField
            label="Name"
            {...part(form, "name")}
            onChange={(name) => setDraft({ ...draft, name })}
            autoComplete="off"
            autoFocus={!saved}
            required
          />
          <kind.Fields form={form} saved={saved} />
          <FormActions>
            <LinkButton to={back.to}>Cancel</LinkButton>
            <Submit>{saved ? "Save changes" : `Create ${kind.noun}`}</Submit>
          </FormActions>
        </Form>
      </Card>
    </div>
  );
}
