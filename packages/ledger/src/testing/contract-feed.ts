import { expect, it } from "vitest";
import { PAGE_BYTES, PAGE_RECORDS, type Page } from "../ledger.ts";
import type { LedgerRecord } from "../record.ts";
import { orgOf } from "../streams.ts";
import type { Instances } from "./contract.ts";
import { fact, follow, idsOf, largeFact, newStream, times } from "./records.ts";

const LARGE = 512 * 1024;

async function pagesOf(read: (last?: LedgerRecord) => Promise<Page>) {
  const pages: LedgerRecord[][] = [];
  for (let more = true; more; ) {
    const page = await read(pages.flat().at(-1));
    pages.push(page.records);
    more = page.more;
  }
  return pages;
}

export function feedContract(ledgers: Instances) {
  it("shows an answered append to every read of another instance, in order", async () => {
    const org = orgOf(newStream());
    for (let round = 0; round < 10; round++) {
      const [writer, reader] = round % 2 ? [ledgers.a, ledgers.b] : [ledgers.b, ledgers.a];
      const before = await reader.head();
      const sent = fact(newStream(org));
      const record = (await writer.append([sent]))[0]?.record as LedgerRecord;
      expect(record.position > before).toBe(true);
      expect((await reader.head()) >= record.position).toBe(true);
      expect(await reader.countAfter(before)).toBeGreaterThanOrEqual(1);
      expect((await reader.readStream(sent.stream, 0)).records).toEqual([record]);
      expect((await reader.readOrganisation(org, before)).records).toEqual([record]);
      expect((await pagesOf((last) => reader.readAll(last?.position ?? before))).flat()).toContainEqual(record);
      expect(idsOf((await reader.readAll(record.position)).records)).not.toContain(sent.recordId);
    }
  });

  it("keeps the order of a batch that goes back and forth between streams", async () => {
    const org = orgOf(newStream());
    const streams = times(3, () => newStream(org));
    const batches = times(2, () => [0, 1, 1, 2, 0, 2, 1, 0].map((n) => fact(streams[n] as string)));
    await Promise.all(batches.map((batch) => ledgers.a.append(batch)));
    const feed = idsOf((await ledgers.b.readOrganisation(org, "")).records);
    for (const sent of batches.map(idsOf)) expect(feed.filter((id) => sent.includes(id))).toEqual(sent);
  });

  it("counts the records after a position, again and again", async () => {
    const [stream, from] = [newStream(), await ledgers.a.head()];
    for (const total of [3, 6]) {
      const [first] = await ledgers.b.append(times(3, () => fact(stream)));
      expect(await ledgers.a.countAfter(from)).toBe(total);
      expect(await ledgers.a.countAfter(first?.record.position ?? "")).toBe(2);
      expect(await ledgers.a.countAfter(await ledgers.a.head())).toBe(0);
    }
  });

  it("reads one organisation without the others", async () => {
    const [ours, theirs] = [newStream(), newStream()];
    await ledgers.a.append([fact(ours), fact(theirs), fact(ours)]);
    const pages = await pagesOf((last) => ledgers.b.readOrganisation(orgOf(ours), last?.position ?? ""));
    expect(pages.flat().map(({ stream }) => stream)).toEqual([ours, ours]);
  });

  it.each([
    ["count", (stream: string) => times(PAGE_RECORDS + 1, () => fact(stream))],
    ["bytes", (stream: string) => times(PAGE_BYTES / LARGE + 4, () => largeFact(stream, LARGE, "火"))],
  ])("pages by %s, with no record skipped or repeated", async (_, make) => {
    const stream = newStream();
    const facts = make(stream);
    const from = await ledgers.a.head();
    await ledgers.a.append(facts);
    for (const read of [
      (last?: LedgerRecord) => ledgers.a.readAll(last?.position ?? from),
      (last?: LedgerRecord) => ledgers.b.readAll(last?.position ?? from),
      (last?: LedgerRecord) => ledgers.b.readStream(stream, last?.revision ?? 0),
      (last?: LedgerRecord) => ledgers.b.readOrganisation(orgOf(stream), last?.position ?? from),
    ]) {
      const pages = await pagesOf(read);
      expect(idsOf(pages.flat().filter((record) => record.stream === stream))).toEqual(idsOf(facts));
      for (const page of pages) {
        expect(page.length).toBeLessThanOrEqual(PAGE_RECORDS);
        const bytes = page.slice(0, -1).reduce((sum, { data }) => sum + Buffer.byteLength(data ?? ""), 0);
        expect(bytes).toBeLessThan(PAGE_BYTES);
      }
    }
  });

  it("gives a follower every record of concurrent writers once, at rising positions", async () => {
    const org = orgOf(newStream());
    const ours = (record: LedgerRecord) => orgOf(record.stream) === org;
    const facts = times(8, () => newStream(org)).map((stream) => times(15, () => fact(stream)));
    const following = follow(ledgers.a, await ledgers.a.head(), 120, ours);
    await Promise.all(
      facts.map(async (some, n) => {
        for (const one of some) await ledgers[n % 2 ? "a" : "b"].append([one]);
      }),
    );
    const seen = await following;
    for (const some of facts)
      expect(idsOf(seen.filter(({ stream }) => stream === some[0]?.stream))).toEqual(idsOf(some));
    const positions = seen.map(({ position }) => position);
    expect(positions).toEqual([...new Set(positions)].sort());
  });

  it("ends a wait when another instance appends, or when it is called off", async () => {
    const head = await ledgers.a.head();
    const { signal } = new AbortController();
    const records = (await ledgers.b.append([fact(newStream())])).map(({ record }) => record);
    await expect.poll(() => ledgers.a.waitBeyond(head, signal), { timeout: 20_000 }).toBe(records[0]?.position);
    expect(await ledgers.a.readAll(head, records[0]?.position)).toEqual({ records, more: false });
    await expect(ledgers.a.waitBeyond(await ledgers.a.head(), AbortSignal.abort())).resolves.toBeUndefined();
  });
}
