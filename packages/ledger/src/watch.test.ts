import { expect, it } from "vitest";
import { Watch } from "./watch.ts";

const { signal } = new AbortController();
const silent = async () => {};

it("finds by one poll, for all who wait, what no notification told", async () => {
  let polls = 0;
  const watch = new Watch(silent, async () => String(++polls));
  expect(await Promise.all([watch.waitBeyond("", signal), watch.waitBeyond("", signal)])).toEqual(["1", "1"]);
  expect(await Promise.all([watch.waitBeyond("1", signal), watch.waitBeyond("1", signal)])).toEqual(["2", "2"]);
});

it("claims to know nothing while the store is down", async () => {
  const watch = new Watch(silent, () => Promise.reject(new Error("down")));
  expect(await watch.waitBeyond("", signal)).toBeUndefined();
});

it("forgets how far the ledger reached when its connection is new, as after a restore", async () => {
  let reconnect = () => {};
  const watch = new Watch(
    async (heard) => {
      reconnect = heard;
    },
    async () => "3",
  );
  watch.hear("7");
  expect(await watch.waitBeyond("3", signal)).toBe("7");
  reconnect();
  expect(await watch.waitBeyond("3", signal)).toBe("3");
});
