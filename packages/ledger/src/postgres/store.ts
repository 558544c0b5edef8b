import { randomUUID } from "node:crypto";
import { batched, coalesce, listenTo } from "@incident-ledger/database";
import { checkHome, POSTGRES } from "../home.ts";
import { keysOf } from "../keys.ts";
import { PAGE_RECORDS, type Page } from "../ledger.ts";
import { explain } from "../outage.ts";
import { type Position, START } from "../record.ts";
import type { Store } from "../store.ts";
import { type Listen, Watch } from "../watch.ts";
import { Writer } from "../writer.ts";
import { CHANNEL, commit, insertCopies } from "./commit.ts";
import { selectByKeys, selectFeedEnd } from "./lookups.ts";
import { openLedgerPool } from "./pool.ts";
import { selectFeed, selectOrganisation, selectStream, toPosition } from "./rows.ts";
import { Tail } from "./tail.ts";

/** Our own notification can overtake the commit's answer, and would send followers to the table for what the tail is about to hold. */
function listenToOthers(url: string, ourselves: string): Listen {
  return (heard, signal) =>
    listenTo(
      url,
      CHANNEL,
      (payload) => {
        const [position, sender] = payload?.split(" ") ?? [];
        if (sender !== ourselves) heard(position);
      },
      signal,
    );
}

/** The ledger in a migrated PostgreSQL database. It has its own connections, so no other work can hold it up. */
export function openPostgresLedger(url: string, { visiting = false } = {}): Store {
  const pool = openLedgerPool(url, { max: 4 });
  const head = async (): Promise<Position> => toPosition(await lastNumber());
  const ourselves = randomUUID();
  const watch = new Watch(listenToOthers(url, ourselves), head);
  const tail = new Tail();
  const writer = new Writer(url, async (client, all, stage) => {
    const records = await commit(client, ourselves, all, stage);
    tail.add(records);
    watch.hear(records.at(-1)?.position ?? START);
    return (record) => record;
  });
  const lastNumber = coalesce(async () => {
    const { last, store } = await selectFeedEnd(pool).catch(explain);
    if (!visiting) checkHome(store, POSTGRES);
    return last;
  });

  const findByKeys = batched(async (wanted) => {
    const keys = wanted.map((joined) => joined.split(","));
    const found = await selectByKeys(pool, keys).catch(explain);
    return new Map(keys.map((some) => [some.join(), some.map((key) => found.get(key)).find(Boolean)]));
  });

  async function readAll(after: Position, known?: Position): Promise<Page> {
    const last = known === undefined ? await lastNumber() : Number(known);
    if (last <= Number(after)) return { records: [], more: false };
    const records = tail.after(after);
    if (records.length === 0) return selectFeed(pool, Number(after)).catch(explain);
    return { records, more: records.length === PAGE_RECORDS || Number(after) + records.length < last };
  }

  return {
    append: (records) => writer.append(records),
    appendExpecting: (expectation, records) => writer.appendExpecting(expectation, records),
    find: (orgId, attributes) => findByKeys(keysOf(orgId, attributes).join()),
    readStream: (stream, afterRevision) => selectStream(pool, stream, afterRevision).catch(explain),
    readAll,
    readOrganisation: (orgId, after) => selectOrganisation(pool, orgId, Number(after)).catch(explain),
    head,
    countAfter: async (position) => Math.max(0, (await lastNumber()) - Number(position)),
    waitBeyond: (position, signal) => watch.waitBeyond(position, signal),
    recordAt: async (position) =>
      (await selectFeed(pool, Number(position) - 1)).records.find((record) => record.position === position),
    settle: async () => undefined,
    takeCopies: (records) => insertCopies(pool, records),
    async close() {
      await Promise.all([writer.close(), watch.close()]);
      await pool.end();
    },
  };
}
