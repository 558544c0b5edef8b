import { pause } from "@incident-ledger/database";
import { Refusal } from "@incident-ledger/events";
import { checkHome, readHome } from "../home.ts";
import { keysOf } from "../keys.ts";
import { explain } from "../outage.ts";
import { feedPages } from "../pages.ts";
import { openLedgerPool } from "../postgres/pool.ts";
import type { Queryable } from "../postgres/rows.ts";
import { START } from "../record.ts";
import type { Store } from "../store.ts";
import { Watch } from "../watch.ts";
import { Writer } from "../writer.ts";
import { claim, findProven, selectClaims, withKeys } from "./claims.ts";
import { commitTo } from "./commit.ts";
import { Connection } from "./connection.ts";
import { Counter } from "./counter.ts";
import { Feed } from "./feed.ts";
import { finishIntent, hasIntent } from "./intent.ts";
import { Streams } from "./streams.ts";
import { subscribeTo } from "./subscribe.ts";
import { readClusterUrl } from "./url.ts";
import { planWaves } from "./waves.ts";

const SWEEP_MS = 1000;

/** Reaches a cluster, or says in one line why not. `name` is what the operator knows the URL as. */
export async function connect(
  url: string,
  name: string,
  installation: string,
): Promise<{ streams: Streams; marker: string | undefined }> {
  const cluster = readClusterUrl(url, name);
  let streams: Streams | undefined;
  try {
    streams = new Streams(new Connection(cluster), installation);
    return { streams, marker: await streams.marker() };
  } catch (error) {
    await streams?.close();
    const { message } = (error instanceof Refusal ? error.cause : error) as Error;
    throw new Error(
      `The EventStoreDB in ${name} (${cluster.address}) cannot be used: ${message.replace(/\s+/g, " ").trim()}`,
    );
  }
}

/** Every record is claimed before it is written. If the last is not, PostgreSQL was restored from an older backup. */
async function restoreClaims(database: Queryable, feed: Feed): Promise<void> {
  const head = await feed.head();
  const last = head === START ? undefined : await feed.recordAt(head);
  if (!last) return;
  const claims = await selectClaims(
    database,
    withKeys([last]).flatMap(({ keys }) => keys),
  );
  if (claims.some(({ hash }) => hash === last.hash)) return;
  for await (const records of feedPages({ readAll: (after) => feed.page(after) }))
    await claim(database, withKeys(records));
}

/** The ledger on a cluster that bears `marker`. A visitor reads and takes copies while the ledger's home is elsewhere. */
export async function openEventStoreLedger(
  databaseUrl: string,
  streams: Streams,
  marker: string,
  { visiting = false } = {},
): Promise<Store> {
  const pool = openLedgerPool(databaseUrl, { max: 4 });
  const writer = new Writer(databaseUrl, commitTo(streams, marker));
  const feed = new Feed(streams, marker, async () => {
    if (!visiting) checkHome((await readHome(pool).catch(explain)).store, marker);
  });
  const counter = new Counter(feed);
  const watch = new Watch(subscribeTo(streams), feed.head);
  const closing = new AbortController();

  /** A write that was left half done is finished soon, and not hours later by the next. */
  async function sweep(): Promise<void> {
    for (let seen = false; !closing.signal.aborted; await pause(SWEEP_MS, closing.signal)) {
      const left = await hasIntent(pool).catch(() => false);
      if (left && seen) await writer.append([]).catch(() => undefined);
      seen = left;
    }
  }
  const sweeping = visiting ? undefined : sweep();

  const store: Store = {
    append: (records) => writer.append(records),
    appendExpecting: (expectation, records) => writer.appendExpecting(expectation, records),
    async find(orgId, attributes) {
      const keys = keysOf(orgId, attributes);
      const found = await findProven(pool, streams, keys).catch(explain);
      return keys.map((key) => found.get(key)).find(Boolean);
    },
    readStream: (stream, afterRevision) => streams.page(stream, afterRevision),
    readAll: async (after, known) =>
      known !== undefined && known <= after ? { records: [], more: false } : feed.page(after),
    readOrganisation: (orgId, after) => feed.page(after, `${orgId}/`),
    head: feed.head,
    countAfter: (position) => counter.countAfter(position),
    waitBeyond: (position, signal) => watch.waitBeyond(position, signal),
    recordAt: (position) => feed.recordAt(position),
    settle: () => finishIntent(pool, streams),
    async takeCopies(records) {
      await claim(pool, withKeys(records));
      for (const append of planWaves([{ records: [...records], atomic: false }]).flat()) await streams.append(append);
    },
    async close() {
      closing.abort();
      await Promise.all([sweeping, watch.close()]);
      await writer.close();
      await Promise.all([pool.end(), streams.close()]);
    },
  };
  await restoreClaims(pool, feed).catch(async (error: unknown) => {
    await store.close();
    throw error;
  });
  return store;
}
