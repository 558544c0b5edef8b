import type { TimelineEntry } from "@incident-ledger/client";
import { useWindowVirtualizer } from "@tanstack/react-virtual";
import { ArrowUp } from "lucide-react";
import {
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { Button, counted, Time } from "../../ui/index.ts";

const ROW_PX = 64;
const LOAD_AHEAD = 40;

interface Props {
  entries: TimelineEntry[];
  hasOlder: boolean;
  /** Undefined while there is nothing to load, or a load is under way. */
  onNearEnd?: () => void;
  children: (entry: TimelineEntry) => ReactNode;
}

function dayOf(entry: TimelineEntry | undefined): string | undefined {
  return entry && new Date(entry.event_time).toDateString();
}

/** Only the rows near the viewport are in the document. */
export function EntryList({ entries, hasOlder, onNearEnd, children }: Props): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setTop((list.current?.getBoundingClientRect().top ?? 0) + scrollY));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);

  // While someone reads further down, new events wait above, so that the rows do not move under their eyes.
  const [head, setHead] = useState<string>();
  const waiting = useMemo(
    () =>
      head
        ? Math.max(
            0,
            entries.findIndex(({ record_id }) => record_id === head),
          )
        : 0,
    [entries, head],
  );
  const virtualizer = useWindowVirtualizer({
    count: entries.length - waiting,
    estimateSize: () => ROW_PX,
    getItemKey: useCallback((index: number) => entries[index + waiting]?.record_id ?? index, [entries, waiting]),
    overscan: 8,
    scrollMargin: top,
  });
  const rows = virtualizer.getVirtualItems();
  const isReading = (virtualizer.range?.startIndex ?? 0) > 0;
  if (isReading !== (head !== undefined)) setHead(isReading ? entries[0]?.record_id : undefined);

  const shouldLoad = onNearEnd !== undefined && (rows.at(-1)?.index ?? 0) + waiting + LOAD_AHEAD >= entries.length;
  const load = useEffectEvent(() => onNearEnd?.());
  useEffect(() => {
    if (shouldLoad) load();
  });

  return (
    <>
      {waiting > 0 && (
        <Button variant="primary" className="timeline-new" icon={ArrowUp} onClick={() => scrollTo({ top: 0 })}>
          {counted(waiting, "new event")}
        </Button>
      )}
      <ol
        ref={list}
        aria-label="Timeline"
        className="plain-list timeline"
        style={{ height: virtualizer.getTotalSize() }}
      >
        {rows.map(({ key, index, start }) => {
          const entry = entries[index + waiting];
          const opensDay = index === 0 || dayOf(entry) !== dayOf(entries[index + waiting - 1]);
          return (
            entry && (
              <li
                key={key}
                ref={virtualizer.measureElement}
                data-index={index}
                aria-posinset={index + waiting + 1}
                aria-setsize={hasOlder ? -1 : entries.length}
                style={{ top: start - top }}
              >
                {opensDay && (
                  <p className="timeline-day">
                    <Time value={entry.event_time} format="date" />
                  </p>
                )}
                {children(entry)}
              </li>
            )
          );
        })}
      </ol>
    </>
  );
}
