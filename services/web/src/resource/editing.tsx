import type { Named } from "@incident-ledger/client";
import { type ComponentType, type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { useAction } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { FormActions, inWords, LinkButton, Loaded, PageHeader, Submit } from "../ui/index.ts";
import { changesOf } from "./changes.ts";
import { backTo, type Resource, useOne } from "./resource.ts";

export interface ResourceFormProps<Value> {
  saved?: Value;
  save: (fields: object) => Promise<unknown>;
  /** Cancel and submit, to end the form with. */
  actions: ReactNode;
}

interface Props<Value extends Named> {
  resource: Resource<Value>;
  form: ComponentType<ResourceFormProps<Value>>;
}

function actionsOf(cancelTo: string, action: string): ReactNode {
  return (
    <FormActions>
      <LinkButton to={cancelTo}>Cancel</LinkButton>
      <Submit>{action}</Submit>
    </FormActions>
  );
}

interface NewProps<Value extends Named> extends Props<Value> {
  /** What only the answer to its creation holds, such as a secret. With nothing to show, its page opens. */
  shownOnce: (made: Value) => ReactNode;
}

export function NewResource<Value extends Named>({ resource, form: Fields, shownOnce }: NewProps<Value>): ReactNode {
  const { address, key, noun } = resource;
  const [api, navigate] = [resource.api(useClient()), useNavigate()];
  const [made, setMade] = useState<Value>();
  const create = useAction((fields: object) => api.create(fields as never), {
    success: `${inWords(noun)} created`,
    invalidate: [[key]],
    onSuccess(value) {
      if (!shownOnce(value)) return navigate(`${address}/${value.id}`, { replace: true });
      setMade(value);
      return scrollTo({ top: 0 });
    },
  });
  return (
    <div className="stack narrow">
      <PageHeader title={made ? `Connect ${made.name}` : `New ${noun}`} back={backTo(resource)} />
      {made ? (
        <>
          {shownOnce(made)}
          <FormActions>
            <LinkButton to={`${address}/${made.id}`} replace variant="primary">
              Done
            </LinkButton>
          </FormActions>
        </>
      ) : (
        <Fields save={create.submit} actions={actionsOf(address, `Create ${noun}`)} />
      )}
    </div>
  );
}

function Editing<Value extends Named>({ resource, form: Fields, loaded }: Props<Value> & { loaded: Value }): ReactNode {
  const { address, key, noun } = resource;
  const [api, navigate] = [resource.api(useClient()), useNavigate()];
  // What the form began with, whatever is loaded later.
  const [saved] = useState(loaded);
  const page = `${address}/${saved.id}`;
  const update = useAction((fields: object) => api.update(saved.id, changesOf(saved, fields) as never), {
    success: `${inWords(noun)} saved`,
    invalidate: [[key]],
    onSuccess: () => navigate(page, { replace: true }),
  });
  return (
    <div className="stack narrow">
      <PageHeader title={`Edit ${noun}`} back={{ to: page, label: saved.name }} />
      <Fields saved={saved} save={update.submit} actions={actionsOf(page, `Save ${noun}`)} />
    </div>
  );
}

export function EditResource<Value extends Named>(props: Props<Value>): ReactNode {
  const query = useOne(props.resource, "editing");
  return <Loaded query={query}>{(loaded) => <Editing key={loaded.id} {...props} loaded={loaded} />}</Loaded>;
}
