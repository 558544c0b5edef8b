import { CircleCheck, Plus, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PagedList, useLiveRefresh, usePaged, useUrlFilters } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Button, Empty, LinkButton, PageHeader } from "../../ui/index.ts";
import { isOpen } from "../vocabulary.ts";
import { BulkActions } from "./bulk-actions.tsx";
import { DeclareDialog } from "./declare-dialog.tsx";
import { FILTERS, Filters, type ListFilters, queryOf } from "./filters.tsx";
import { IncidentRows } from "./incident-rows.tsx";

const CHANGES_LIST = /^im\.(incident|member|data|status_update)\.|^im\.escalation\.level$/;

function NoIncidents({ filters: { values, set } }: { filters: ListFilters }): ReactNode {
  const maySetUp = useCan("settings.manage");
  const { status, ...narrowing } = values;
  const widen = status !== "all" && <Button onClick={() => set({ status: "all" })}>Include past incidents</Button>;
  if (Object.keys(narrowing).length > 0 || (status && status !== "all"))
    return (
      <Empty icon={SearchX} title="No incident matches" action={widen}>
        Try other words, or fewer filters.
      </Empty>
    );
  return (
    <Empty
      icon={CircleCheck}
      title={status ? "No incidents yet" : "No open incidents"}
      action={
        <>
          {widen}
          {maySetUp && <LinkButton to="/start">Set up alerts</LinkButton>}
        </>
      }
    >
      When an alert fires or someone declares an incident, it appears here at once.
    </Empty>
  );
}

export function IncidentList(): ReactNode {
  const client = useClient();
  const filters = useUrlFilters(FILTERS);
  const query = queryOf(filters.values);
  const list = usePaged(["incidents", "list", query], "incidents", (page) =>
    client.incidents.list({ ...query, ...page }),
  );
  useLiveRefresh(["incidents", "list"], ({ event_type }) => CHANGES_LIST.test(event_type));
  const [selected, setSelected] = useState<string[]>([]);
  const [declaring, setDeclaring] = useState(false);
  const declare = (
    <Button variant="primary" icon={Plus} onClick={() => setDeclaring(true)}>
      Declare incident
    </Button>
  );
  return (
    <>
      <PageHeader title="Incidents" actions={useCan("incidents.create") && declare} />
      <Filters filters={filters} />
      <PagedList list={list} empty={<NoIncidents filters={filters} />}>
        {(incidents) => (
          <IncidentRows
            incidents={incidents}
            hasMore={list.query.hasNextPage}
            selected={selected}
            onSelect={setSelected}
          />
        )}
      </PagedList>
      <BulkActions
        chosen={list.items.filter((incident) => isOpen(incident) && selected.includes(incident.id))}
        onDone={setSelected}
      />
      {declaring && <DeclareDialog onClose={() => setDeclaring(false)} />}
    </>
  );
}
