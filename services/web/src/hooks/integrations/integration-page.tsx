import type { Integration, IntegrationTest } from "@incident-ledger/client";
import { PlugZap } from "lucide-react";
import { type ReactNode, useState } from "react";
import { dataClassInWords, useAction, usePoll } from "../../data/index.ts";
import { useOne } from "../../resource/index.ts";
import { useClient } from "../../session/index.ts";
import { Button, Card, Facts, Loaded, Notice } from "../../ui/index.ts";
import { clearanceInWords } from "../clearance.tsx";
import { Controls } from "../controls.tsx";
import { INTEGRATIONS } from "../resources.ts";
import { Health, Trouble } from "./health.tsx";
import { Inbound } from "./inbound.tsx";
import { GUIDES, useKindName } from "./kinds.ts";
import { Log } from "./log.tsx";
import { matchInWords } from "./match.tsx";

const HEALTH_EVERY_MS = 10_000;

function Detail({ integration }: { integration: Integration }): ReactNode {
  const { id, kind, config } = integration;
  const { integrations } = useClient();
  const kindName = useKindName()(kind);
  const [tested, setTested] = useState<IntegrationTest>();
  const test = useAction(() => integrations.test(id), { invalidate: [["integrations"]], onSuccess: setTested });
  return (
    <>
      <Controls
        resource={INTEGRATIONS}
        value={integration}
        test={
          <Button icon={PlugZap} busy={test.pending} onClick={() => test.run()}>
            Test connection
          </Button>
        }
        rotate={GUIDES[kind]?.signsWithOurs ? (grace) => integrations.rotateSecret(id, grace) : undefined}
        onDeletion={`What it has made in ${kindName} stays there, and is no longer kept in step.`}
      />
      {tested && !test.pending && (
        <Notice tone={tested.status === "succeeded" ? "success" : "danger"}>
          The test {tested.status}: {tested.message ?? tested.error}
        </Notice>
      )}
      {tested?.status !== "failed" && <Trouble integration={integration} />}
      <div className="split">
        <Card title="Connection">
          <Facts
            facts={{
              Health: <Health integration={integration} />,
              Kind: kindName,
              Address: <code>{String(config.base_url)}</code>,
              Incidents: matchInWords(integration.match),
              Clearance: clearanceInWords(integration.clearance),
              "Data class": dataClassInWords(integration.data_class),
            }}
          />
        </Card>
        <Inbound integration={integration} />
      </div>
      <Log integrationId={id} />
    </>
  );
}

export function IntegrationPage(): ReactNode {
  const query = useOne(INTEGRATIONS, "one");
  usePoll(["integrations", "one"], HEALTH_EVERY_MS);
  return <Loaded query={query}>{(integration) => <Detail integration={integration} />}</Loaded>;
}
