import { isAnyOf } from "@incident-ledger/database";
import { fieldsOf, runLimitOf, settingsOf, WORKFLOW } from "@incident-ledger/domain";
import { isIncidentStream, type LedgerRecord, orgOf } from "@incident-ledger/ledger";
import type { Reaction } from "@incident-ledger/projection-runner";
import type { App } from "../core/app.ts";
import { FOLLOWERS, forEachRecord, hasNone } from "../core/followers.ts";
import { History } from "../hooks/history.ts";
import { insertRuns, type NewRun, wakeRuns } from "./run-rows.ts";
import { runbookOf } from "./runbook.ts";
import { runsStartedBy } from "./trigger.ts";

const CHANGES = new Set(["update", "delete"].map((verb) => `im.settings.${WORKFLOW.name}.${verb}`));

/** The runs that are new, as far as each workflow's limit goes. The first one beyond it fails, to say so. */
async function admitted(app: App, runs: readonly NewRun[]): Promise<NewRun[]> {
  if (runs.length === 0) return [];
  const earlier = await app.database
    .selectFrom("workflow_runs")
    .select(["id", "stream", "workflow_id", "manual"])
    .where("stream", "in", [...new Set(runs.map(({ stream }) => stream))])
    .execute();
  const known = new Set<string>();
  const counts = new Map<string, number>();
  const count = ({ id, stream, workflow_id, manual }: (typeof earlier)[number]): number => {
    const key = `${workflow_id} ${stream}`;
    known.add(id);
    if (manual) return 0;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key) ?? 0;
  };
  for (const run of earlier) count(run);

  const kept: NewRun[] = [];
  for (const run of runs) {
    const workflow = settingsOf(await app.states.settings(run.org_id), WORKFLOW).get(run.workflow_id);
    if (!workflow || known.has(run.id)) continue;
    const [place, limit] = [count(run), runLimitOf(workflow)];
    if (place <= limit) kept.push(run);
    else if (place === limit + 1)
      kept.push({ ...run, reason: `Events have started it ${limit} times on this incident, and start it no more` });
  }
  return kept;
}

/** Turns events into runs. It follows the ledger once, and is not rebuilt, so a replay starts nothing. */
export function startingWorkflows(app: App): Reaction {
  const history = new History(app);
  return {
    name: FOLLOWERS.workflows,
    async handle(records) {
      await app.states.refresh();
      const started: NewRun[] = [];
      const changed: string[] = [];
      async function start(record: LedgerRecord): Promise<void> {
        if (settingsOf(await app.states.settings(orgOf(record.stream)), WORKFLOW).size === 0) return;
        started.push(...[runbookOf(record) ?? []].flat(), ...(await runsStartedBy(app, history, record)));
      }
      await forEachRecord(app, FOLLOWERS.workflows, records, (record) => {
        const { stream, header } = record;
        if (header.imported) return undefined;
        if (isIncidentStream(stream)) return hasNone(app, record, WORKFLOW) ? undefined : start(record);
        if (CHANGES.has(header.attributes.type)) changed.push(String(fieldsOf(record).id));
        return undefined;
      });
      const runs = await admitted(app, started);
      if (runs.length + changed.length === 0) return undefined;
      return async (transaction) => {
        // A run that waits learns at once that its workflow is no longer the same.
        const waiting = transaction
          .selectFrom("workflow_runs")
          .select(["id", "org_id", "stream"])
          .where(isAnyOf("workflow_id", changed))
          .where("ended_at", "is", null);
        if (changed.length > 0) await wakeRuns(transaction, await waiting.execute());
        await insertRuns(transaction, runs);
      };
    },
  };
}
