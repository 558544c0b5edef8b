// npm run bench [-- PART...]
import { cpus, totalmem } from "node:os";
import { besideAlertmanager } from "./alertmanager.ts";
import { exporting } from "./export.ts";
import { HOOK_PARTS } from "./hooks.ts";
import { idle } from "./idle.ts";
import { incidents } from "./incidents.ts";
import { intake } from "./intake.ts";
import { large } from "./large.ts";
import { describe, type Figure } from "./measure.ts";
import { Stage } from "./stage.ts";
import { storm } from "./storm.ts";
import { timers } from "./timers.ts";

const PARTS: Record<string, (stage: Stage) => Promise<Figure[]>> = {
  intake,
  large,
  export: exporting,
  incidents,
  ...HOOK_PARTS,
  timers,
  storm,
  alertmanager: besideAlertmanager,
  idle,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}": choose from ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}

console.log(
  `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.version}\n`,
);
const stage = await Stage.open();
process.once("SIGINT", () => stage.close().finally(() => process.exit(130)));
try {
  for (const name of chosen) {
    for (const figure of (await PARTS[name]?.(stage)) ?? []) console.log(describe(figure));
    await stage.clear();
  }
} finally {
  await stage.close();
}
