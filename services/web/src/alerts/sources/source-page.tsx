import type { AlertSource, SourceSecret } from "@incident-ledger/client";
import { KeyRound, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { dataClassInWords, useNames } from "../../data/index.ts";
import { backTo, Deletion, useOne } from "../../resource/index.ts";
import { useClient } from "../../session/index.ts";
import { Card, Confirm, Facts, LinkButton, Loaded, Menu, MenuItem, PageHeader, ResultDialog } from "../../ui/index.ts";
import { useRouters } from "../queries.ts";
import { SOURCES } from "../resources.ts";
import { guideOf } from "./kinds.ts";
import { Requests } from "./requests.tsx";
import { addressOf, SetUp } from "./set-up.tsx";

function Detail({ source }: { source: AlertSource }): ReactNode {
  const { id, name, kind } = source;
  const { alertSources } = useClient();
  const router = useRouters().data?.find((one) => one.id === source.router_id);
  const service = useNames("services")(source.service_id);
  const [asking, setAsking] = useState<"rotate" | "delete">();
  const [rotated, setRotated] = useState<SourceSecret>();
  const close = (): void => setAsking(undefined);
  return (
    <>
      <PageHeader
        title={name}
        description={source.description}
        back={backTo(SOURCES)}
        actions={
          <>
            <LinkButton to={`/alerts?source_id=${id}`}>View alerts</LinkButton>
            <LinkButton to={`/alerts/sources/${id}/edit`} icon={Pencil}>
              Edit
            </LinkButton>
            <Menu label="More actions">
              <MenuItem icon={KeyRound} onSelect={() => setAsking("rotate")}>
                Rotate secret
              </MenuItem>
              <MenuItem icon={Trash2} danger onSelect={() => setAsking("delete")}>
                Delete source
              </MenuItem>
            </Menu>
          </>
        }
      />
      <Card>
        <Facts
          facts={{
            Kind: guideOf(kind).label,
            Address: (
              <>
                <code>{addressOf(kind, source.url)}</code>
                <span className="hint">Requests need the secret too. If it is lost, rotate it.</span>
              </>
            ),
            "Set-up": guideOf(kind).hint,
            Interval: source.interval,
            Router: router && <Link to={`/alerts/routers/${router.id}`}>{router.name}</Link>,
            Service: service,
            "Data class": dataClassInWords(source.data_class),
          }}
        />
      </Card>
      <Requests sourceId={id} />
      {asking === "rotate" && (
        <Confirm
          title="Rotate the secret?"
          action="Rotate secret"
          danger
          onConfirm={() => alertSources.rotateSecret(id).then(setRotated)}
          onClose={close}
        >
          The old secret ends at once. Alerts from {name} are refused until your tool has the new one.
        </Confirm>
      )}
      {asking === "delete" && (
        <Deletion resource={SOURCES} value={source} leaveTo={SOURCES.address} onClose={close}>
          Its address stops working, and its request log is removed. Its alerts are kept.
        </Deletion>
      )}
      {rotated && !asking && (
        <ResultDialog wide title="The new secret" onClose={() => setRotated(undefined)}>
          <SetUp kind={kind} url={rotated.url} secret={rotated.secret} />
        </ResultDialog>
      )}
    </>
  );
}

export function SourcePage(): ReactNode {
  return <Loaded query={useOne(SOURCES, "one")}>{(source) => <Detail source={source} />}</Loaded>;
}
