import type { Hook, HookTest } from "@incident-ledger/client";
import { History, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../data/index.ts";
import { useOne } from "../resource/index.ts";
import { useClient } from "../session/index.ts";
import { Button, Card, Facts, Loaded, MenuItem, Notice, ResultDialog } from "../ui/index.ts";
import { Attempt } from "./attempt.tsx";
import { clearanceInWords } from "./clearance.tsx";
import { Controls } from "./controls.tsx";
import { Deliveries } from "./deliveries.tsx";
import { destinationOf, eventsInWords, HookState, handlerName } from "./describe.tsx";
import { Replay } from "./replay.tsx";
import { HOOKS } from "./resources.ts";
import { useScopeName } from "./scopes.ts";

function Detail({ hook }: { hook: Hook }): ReactNode {
  const { id, enabled } = hook;
  const { hooks } = useClient();
  const scope = useScopeName()(hook);
  const [replaying, setReplaying] = useState(false);
  const [tested, setTested] = useState<HookTest>();
  const test = useAction(() => hooks.test(id), { onSuccess: setTested });
  return (
    <>
      <Controls
        resource={HOOKS}
        value={hook}
        description={hook.description}
        test={
          <Button icon={Send} busy={test.pending} onClick={() => test.run()}>
            Send a test
          </Button>
        }
        more={
          enabled && (
            <MenuItem icon={History} onSelect={() => setReplaying(true)}>
              Replay events
            </MenuItem>
          )
        }
        rotate={hook.handler === "webhook" ? (grace) => hooks.rotateSecret(id, grace) : undefined}
        onDeletion="It sends nothing more, and its deliveries are removed."
      />
      {!enabled && (
        <Notice tone={hook.disabled_reason ? "danger" : "neutral"}>
          This hook is disabled{hook.disabled_reason && ` (${hook.disabled_reason})`}. Once it is enabled, replay what
          it has missed.
        </Notice>
      )}
      <Card>
        <Facts
          facts={{
            State: <HookState hook={hook} />,
            Handler: handlerName(hook.handler),
            "Sends to": destinationOf(hook) ? <code>{destinationOf(hook)}</code> : null,
            Events: eventsInWords(hook),
            Scope: scope,
            Clearance: clearanceInWords(hook.clearance),
          }}
        />
      </Card>
      <Deliveries hook={hook} />
      {tested && (
        <ResultDialog
          title={`The test ${tested.status}`}
          description="Tests are not listed among the deliveries."
          onClose={() => setTested(undefined)}
        >
          <Attempt attempt={tested} />
        </ResultDialog>
      )}
      {replaying && <Replay hookId={id} onClose={() => setReplaying(false)} />}
    </>
  );
}

export function HookPage(): ReactNode {
  const query = useOne(HOOKS, "one");
  return <Loaded query={query}>{(hook) => <Detail hook={hook} />}</Loaded>;
}
