import { ApiError } from "@incident-ledger/client";
import { History } from "lucide-react";
import type { ReactNode } from "react";
import { useLiveRefresh, useUrlFilters } from "../../data/index.ts";
import { Button, ErrorState, Loading, NavTabs, Notice, PageHeader } from "../../ui/index.ts";
import { RetrospectiveTab } from "../retrospective/retrospective-tab.tsx";
import { Composer } from "../timeline/composer.tsx";
import { TimeSlider } from "../timeline/time-slider.tsx";
import { Timeline } from "../timeline/timeline.tsx";
import { isAbout, pathOf } from "../vocabulary.ts";
import { Actions } from "./actions.tsx";
import { Chain } from "./chain.tsx";
import { Details } from "./details.tsx";
import { Header } from "./header.tsx";
import { PagingNotice } from "./paging-notice.tsx";
import { People } from "./people.tsx";
import { keyOf, useIncident, useIncidentAt } from "./queries.ts";
import { Alerts, Links, Pulses, WorkflowRuns } from "./related.tsx";

export function IncidentPage({ id, tab }: { id: string; tab: "timeline" | "details" | "retrospective" }): ReactNode {
  const moment = useUrlFilters(["at"]);
  const { at } = moment.values;
  const { data: incident, error, refetch } = useIncident(id);
  const past = useIncidentAt(id, at);
  useLiveRefresh(keyOf(id), (entry) => isAbout(entry, id) || /^im\.(alert|pulse)\./.test(entry.event_type));

  const isGone = error instanceof ApiError && error.status === 404;
  if (error && (!incident || isGone))
    return (
      <>
        <PageHeader title={id} back={{ to: "/", label: "Incidents" }} />
        <ErrorState error={error} onRetry={refetch} />
      </>
    );
  if (!incident) return <Loading />;

  const isPast = at !== undefined;
  const shown = (isPast && past.data) || incident;
  const path = pathOf({ id });
  const travel = (to: string): void => moment.set({ at: to });
  const back = (
    <div className="incident-actions">
      <Button variant="primary" icon={History} onClick={moment.clear}>
        Back to now
      </Button>
    </div>
  );
  return (
    <>
      <Header incident={shown} actions={isPast ? back : <Actions incident={incident} />} />
      {incident.banner && <Notice>{incident.banner}</Notice>}
      {!incident.declared && (
        <Notice tone="neutral">Events have arrived for this incident, but not its declaration. It pages nobody.</Notice>
      )}
      {!isPast && <PagingNotice incident={incident} />}
      <div className="incident-body" data-tab={tab}>
        <NavTabs
          label="Incident"
          tabs={[
            { to: path, label: "Timeline", end: true },
            { to: `${path}/details`, label: "Details" },
            { to: `${path}/retrospective`, label: "Retrospective" },
          ]}
        />
        <div className="stack incident-main">
          {tab !== "retrospective" && <TimeSlider incident={incident} at={at} onChange={travel} />}
          {isPast && past.error && <Notice tone="warning">{past.error.message}. Its present state is shown.</Notice>}
          {/* Hidden and not removed, so that a half-written note outlasts a look elsewhere. */}
          <Composer incident={incident} hidden={isPast || tab === "retrospective"} />
          {tab === "retrospective" ? (
            <RetrospectiveTab id={incident.id} />
          ) : (
            <Timeline incident={incident} at={at} onTravel={travel} />
          )}
        </div>
        <aside className="stack incident-aside" aria-label="About the incident">
          <Details incident={shown} isPast={isPast} />
          <People incident={shown} isPast={isPast} />
          <Chain id={incident.id} />
          {!isPast && <Alerts id={incident.id} />}
          <Pulses incident={incident} />
          <Links incident={shown} />
          {!isPast && <WorkflowRuns id={incident.id} />}
        </aside>
      </div>
    </>
  );
}
