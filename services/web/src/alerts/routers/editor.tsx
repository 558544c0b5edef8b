import { ApiError, type Router, type RouterFields } from "@incident-ledger/client";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { useAction } from "../../data/index.ts";
import { backTo, changesOf, Deletion, useOne } from "../../resource/index.ts";
import { useClient } from "../../session/index.ts";
import {
  Card,
  CodeField,
  Form,
  FormActions,
  Loaded,
  Menu,
  MenuItem,
  PageHeader,
  Submit,
  Tabs,
  TextField,
  toast,
} from "../../ui/index.ts";
import { ROUTERS } from "../resources.ts";
import { Backtest } from "./backtest.tsx";
import { useCheck } from "./check.ts";
import { DryRun } from "./dry-run.tsx";
import { LeaveGuard } from "./leave-guard.tsx";
import { Reference } from "./reference.tsx";

const STARTER = `rules:
  - match:
      alert.urgency: critical
    actions:
      - type: incident
        severity: SEV-1
`;
const TRIALS = [
  { value: "dry-run", label: "Dry run" },
  { value: "backtest", label: "Backtest" },
];

function draftOf(router: Router | undefined): Record<keyof RouterFields, string> {
  return {
    name: router?.name ?? "",
    description: router?.description ?? "",
    default_receiver: router?.default_receiver ?? "",
    definition: router?.definition ?? STARTER,
  };
}

function fieldsOf(draft: Record<keyof RouterFields, string>): RouterFields {
  return { ...draft, description: draft.description || null, default_receiver: draft.default_receiver || null };
}

export function RouterEditor({ router }: { router?: Router }): ReactNode {
  const { routers } = useClient();
  const navigate = useNavigate();
  const [saved, setSaved] = useState(draftOf(router));
  const [draft, setDraft] = useState(saved);
  const [refusal, setRefusal] = useState<{ definition: string; message: string }>();
  const [trial, setTrial] = useState("dry-run");
  const [deleting, setDeleting] = useState(false);
  const { definition } = draft;
  const verdict = useCheck(definition);
  const error = refusal?.definition === definition ? refusal.message : verdict?.error;
  const isChanged = JSON.stringify(draft) !== JSON.stringify(saved);
  const save = useAction(
    (fields: RouterFields) =>
      router ? routers.update(router.id, changesOf(fieldsOf(saved), fields)) : routers.create(fields),
    {
      success: "Router saved",
      invalidate: [["routers"]],
      onSuccess: ({ id }) => router || navigate(`/alerts/routers/${id}`, { replace: true, state: { settled: true } }),
    },
  );

  async function submit(): Promise<void> {
    setRefusal(undefined);
    try {
      await save.submit(fieldsOf(draft));
      setSaved(draft);
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.details.line)) throw failure;
      // Kept with its text, so that the mark goes once the text changes.
      setRefusal({ definition, message: failure.message });
      toast(`Not saved: see line ${failure.details.line}`, "danger");
    }
  }
  const bound = (name: keyof RouterFields): { name: string; value: string; onChange: (value: string) => void } => ({
    name,
    value: draft[name],
    onChange: (value) => setDraft({ ...draft, [name]: value }),
  });

  return (
    <>
      <PageHeader
        title={router?.name ?? "New router"}
        back={backTo(ROUTERS)}
        actions={
          router && (
            <Menu label="More actions">
              <MenuItem icon={Trash2} danger onSelect={() => setDeleting(true)}>
                Delete router
              </MenuItem>
            </Menu>
          )
        }
      />
      <div className="split">
        <Card>
          <Form onSubmit={submit}>
            <div className="columns">
              <TextField label="Name" required {...bound("name")} />
              <TextField label="Description" {...bound("description")} />
            </div>
            <CodeField
              label="Rules"
              required
              rows={12}
              {...bound("definition")}
              hint="YAML, checked as you type. The first rule that matches wins."
              error={error}
              warnings={verdict?.warnings?.filter((warning) => warning !== error)}
            />
            <TextField
              label="Default receiver"
              {...bound("default_receiver")}
              hint="Who is paged when no rule names anyone: a service, team, policy, schedule or email address."
            />
            <FormActions>
              {isChanged && <span className="grow row muted small">Unsaved changes</span>}
              <Submit>Save router</Submit>
            </FormActions>
          </Form>
          <Reference />
        </Card>
        <Card>
          <Tabs label="Try the rules" tabs={TRIALS} value={trial} onChange={setTrial}>
            <div hidden={trial !== "dry-run"}>
              <DryRun definition={definition} defaultReceiver={draft.default_receiver} />
            </div>
            <div hidden={trial !== "backtest"}>
              <Backtest definition={definition} routerId={router?.id} />
            </div>
          </Tabs>
        </Card>
      </div>
      {isChanged && <LeaveGuard />}
      {router && deleting && (
        <Deletion resource={ROUTERS} value={router} leaveTo={ROUTERS.address} onClose={() => setDeleting(false)} />
      )}
    </>
  );
}

export function EditRouter(): ReactNode {
  const query = useOne(ROUTERS, "editing");
  return <Loaded query={query}>{(router) => <RouterEditor key={router.id} router={router} />}</Loaded>;
}
