import { coalesce, isDatabaseDown, isTransient, keepRunning, pause, type Worker } from "@incident-ledger/database";
import { SLUG, type StatusReport } from "@incident-ledger/domain";
import { LRUCache } from "lru-cache";
import type { App } from "../core/app.ts";
import { checkReadiness } from "../core/readiness.ts";
import { type Made, makeReport } from "./make-report.ts";

const MAX_PAGES = 1000;
const REFRESH_MS = 30_000;
/** A database that is silent takes many seconds to fail. Once it has, readers wait no longer than this for it. */
const PATIENCE_MS = 1000;

async function isOutage(app: App, error: unknown): Promise<boolean> {
  return isDatabaseDown(error) || (isTransient(error) && Object.values(await checkReadiness(app)).includes("down"));
}

/** One page as this process last made it. */
class PageCopy {
  readonly #refresh: () => Promise<StatusReport | undefined>;
  #last: { made: Made; checkedAt: Date } | undefined;
  #stale: StatusReport | undefined;

  constructor(app: App, slug: string) {
    this.#refresh = coalesce(async () => {
      const [last, checkedAt] = [this.#last, app.clock.now()];
      try {
        const made = await makeReport(app, slug, last?.made);
        [this.#last, this.#stale] = [made && { made, checkedAt }, undefined];
        return made?.report;
      } catch (error) {
        if (last && (await isOutage(app, error))) {
          this.#stale ??= { ...last.made.report, stale_since: last.checkedAt.toISOString() };
          return this.#stale;
        }
        // Writes go on, so what the copy shows may be retracted or erased by now.
        [this.#last, this.#stale] = [undefined, undefined];
        throw error;
      }
    });
  }

  get isEmpty(): boolean {
    return this.#last === undefined;
  }

  read(): Promise<StatusReport | undefined> {
    const [stale, fresh] = [this.#stale, this.#refresh()];
    return stale ? Promise.race([fresh, pause(PATIENCE_MS).then(() => this.#stale ?? fresh)]) : fresh;
  }
}

interface Copies {
  kept: LRUCache<string, PageCopy>;
  /** Slugs that are being asked for and have no copy yet. Guessed ones must not push the real pages out. */
  sought: Map<string, PageCopy>;
}

const copies = new WeakMap<App, Copies>();

/**
 * The published page with that slug, as of every write answered so far, or while the database is down as it was last
 * seen. All who ask at once share one check for news, and while there is none they get the very same object, by which
 * a caller can keep what it made of it.
 */
export async function readStatusPage(app: App, slug: string): Promise<StatusReport | undefined> {
  if (!SLUG.test(slug)) return undefined;
  const { kept, sought }: Copies = copies.get(app) ?? { kept: new LRUCache({ max: MAX_PAGES }), sought: new Map() };
  copies.set(app, { kept, sought });
  const copy = kept.get(slug) ?? sought.get(slug) ?? new PageCopy(app, slug);
  if (copy.isEmpty) sought.set(slug, copy);
  try {
    return await copy.read();
  } finally {
    sought.delete(slug);
    if (copy.isEmpty) kept.delete(slug);
    else kept.set(slug, copy);
  }
}

export async function refreshStatusPages(app: App, signal?: AbortSignal): Promise<void> {
  const slugs = await app.database.selectFrom("status_slugs").select("slug").limit(MAX_PAGES).execute();
  // A page that fails has dropped its copy, and its next reader is told why.
  for (const { slug } of slugs) if (!signal?.aborted) await readStatusPage(app, slug).catch(() => {});
}

/** A page may have no reader for weeks, and then many during an outage. So each process keeps a recent copy. */
export function statusPageKeeper(app: App): Worker {
  return {
    run: (signal) =>
      keepRunning("status pages", app.log, signal, async () => {
        await refreshStatusPages(app, signal);
        await pause(REFRESH_MS, signal);
      }),
  };
}
