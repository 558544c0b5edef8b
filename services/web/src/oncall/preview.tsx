import type { Schedule } from "@incident-ledger/client";
import { type Proposal, previewShifts } from "@incident-ledger/domain/preview";
import { type ReactNode, useState } from "react";
import { Loaded, Notice } from "../ui/index.ts";
import { midnight } from "./days.ts";
import { type Coverage, useOverrides, usePersonName, useShifts } from "./queries.ts";
import { Week } from "./week.tsx";

/** The coming week as saving would leave it. Loaded on demand, since it brings the server's own rules along. */
export default function Preview({ schedule, proposal }: { schedule: Schedule; proposal: Proposal }): ReactNode {
  const [now] = useState(Date.now);
  const range = { start: now, end: midnight(now, 7) };
  const [saved, overrides, nameOf] = [useShifts(schedule.id, range), useOverrides(schedule.id), usePersonName()];
  const { layer } = proposal;
  const layers = [...new Map([...schedule.layers, ...(layer ? [layer] : [])].map((one) => [one.id, one])).values()];
  const pagedNow = ({ shifts }: Coverage): string | undefined =>
    layers.flatMap(({ id }) => shifts.filter(({ layer_id, start }) => layer_id === id && start <= now))[0]?.user_id;

  function outcome(before: Coverage): ReactNode {
    let after: Coverage;
    try {
      after = previewShifts({ ...schedule, overrides: overrides.data ?? [], shifts: before.shifts, range }, proposal);
    } catch (refusal) {
      return <Notice tone="warning">{(refusal as Error).message}</Notice>;
    }
    const [was, will] = [pagedNow(before), pagedNow(after)];
    return (
      <>
        {was !== will && (
          <Notice tone="warning">
            Saving puts {will ? nameOf(will) : "nobody"} on call at once{was && `, in place of ${nameOf(was)}`}.
          </Notice>
        )}
        <Week range={{ start: midnight(now), end: range.end }} layers={layers} coverage={after} />
      </>
    );
  }
  return (
    <section aria-label="Preview" className="stack tight oncall-preview">
      <h3>The next seven days, once saved</h3>
      <Loaded query={overrides}>{() => <Loaded query={saved}>{outcome}</Loaded>}</Loaded>
    </section>
  );
}
