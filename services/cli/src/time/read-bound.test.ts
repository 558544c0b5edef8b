import { expect, it } from "vitest";
import { readBound } from "./read-bound.ts";

it.each([
  ["--from", undefined, undefined],
  ["--to", "2030-01-07", "2030-01-07"],
  ["--from", "2030-01-07T09:00:00.123456789+01:00", "2030-01-07T09:00:00.123456789+01:00"],
  ["--from", "2030-01-07 09:00", "2030-01-07T09:00:00Z"],
  ["--at", "2030-01-07 09:00 Europe/Berlin", "2030-01-07T08:00:00Z"],
  ["--to", "7 Jan 2030", "2030-01-08T00:00:00Z"],
])("sends %s %s as %s", async (option, typed, sent) => expect(await readBound(option, typed)).toBe(sent));

it("names the option whose time it cannot read", () => expect(readBound("--to", "soon")).rejects.toThrow(/^--to: /));
