import type { Incident } from "@incident-ledger/client";
import { SearchX } from "lucide-react";
import { type ReactNode, useCallback, useMemo, useRef, useState } from "react";
import { useUrlFilters } from "../../data/index.ts";
import {
  Button,
  counted,
  Empty,
  ErrorState,
  Loading,
  type Option,
  SearchFilter,
  Select,
  toOption,
} from "../../ui/index.ts";
import { EntryDialog } from "./entry-dialog.tsx";
import { EntryList } from "./entry-list.tsx";
import { EntryRow, type EntryTask } from "./entry-row.tsx";
import { KINDS } from "./kinds.ts";
import { useEntries } from "./use-entries.ts";

const MOST_ACTORS = 100;

interface Props {
  incident: Incident;
  at: string | undefined;
  onTravel: (at: string) => void;
}

/** The address may hold a value that is not among the choices. */
function including(options: Option[], chosen: string | undefined): Option[] {
  return !chosen || options.some(({ value }) => value === chosen) ? options : [...options, toOption(chosen)];
}

export function Timeline({ incident, at, onTravel }: Props): ReactNode {
  const { values, isFiltered, set, clear } = useUrlFilters(["q", "type", "actor"]);
  const { entries, query } = useEntries(incident.id, { ...values, q: values.q?.trim() || undefined, to: at });
  // Kept here, since a row leaves the document when it scrolls out of view.
  const [task, setTask] = useState<EntryTask>();
  const actors = useMemo(() => [...new Set(entries.map(({ actor }) => actor))].slice(0, MOST_ACTORS).sort(), [entries]);
  const travel = useRef(onTravel);
  travel.current = onTravel;
  const onTask = useCallback((chosen: EntryTask) => {
    if (chosen.verb !== "travel") return setTask(chosen);
    travel.current(chosen.entry.event_time);
    scrollTo({ top: 0 });
  }, []);

  const mayLoad = query.hasNextPage && !query.isFetching && !query.error;
  return (
    <>
      <search className="incident-toolbar">
        <SearchFilter label="Search the timeline" value={values.q} onChange={(q) => set({ q })} />
        <Select
          label="Kind of event"
          hideLabel
          placeholder="All events"
          options={including(KINDS, values.type)}
          value={values.type ?? ""}
          onChange={(type) => set({ type })}
        />
        <Select
          label="Actor"
          hideLabel
          placeholder="Anyone"
          options={including(actors.map(toOption), values.actor)}
          value={values.actor ?? ""}
          onChange={(actor) => set({ actor })}
        />
      </search>
      {entries.length > 0 && (
        <EntryList
          entries={entries}
          hasOlder={query.hasNextPage}
          onNearEnd={mayLoad ? () => query.fetchNextPage({ cancelRefetch: false }) : undefined}
        >
          {(entry) => <EntryRow entry={entry} incident={incident} isPast={at !== undefined} onTask={onTask} />}
        </EntryList>
      )}
      {query.error && (
        <ErrorState error={query.error} onRetry={query.isFetchNextPageError ? query.fetchNextPage : query.refetch} />
      )}
      {!query.error && (query.isPending || query.hasNextPage) && <Loading />}
      {query.isSuccess && !query.hasNextPage && entries.length > 0 && (
        <p className="muted small timeline-end">{counted(entries.length, "event")} in all</p>
      )}
      {query.isSuccess && entries.length === 0 && (
        <Empty
          icon={SearchX}
          title={isFiltered ? "No event matches" : "No events to show"}
          action={isFiltered && <Button onClick={clear}>Clear filters</Button>}
        />
      )}
      {task && <EntryDialog {...task} incident={incident} onClose={() => setTask(undefined)} />}
    </>
  );
}
