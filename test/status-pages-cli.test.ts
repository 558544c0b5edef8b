import { expect, it } from "vitest";
import { register } from "./support/api.ts";
import { useNode } from "./support/node.ts";
import { runCommand } from "./support/process.ts";

const node = useNode();

it("publishes a page, and starts and ends maintenance on it", async () => {
  const owner = await register(node);
  await owner.post("/org/services", { name: "checkout" });
  const say = async (line: string) => {
    const { code, stdout, stderr } = await runCommand(line.split(" "), {
      INCIDENTS_URL: node.url,
      INCIDENTS_TOKEN: owner.token,
    });
    expect(code, stderr).toBe(0);
    return stdout;
  };
  const stateOfPage = async () => (await (await fetch(`${node.url}/status/shop.json`)).json()).state;

  expect(await say("status-pages create --name Shop --slug shop --component Payments=checkout")).toContain(
    "Payments (checkout)",
  );
  expect(await say("status-pages publish Shop")).toContain(`${node.url}/status/shop`);
  await say("maintenances create --name Upgrade --services checkout --for 2h --public");
  const [start_time, end_time] = ["2999-01-01T00:00:00Z", "2999-01-02T00:00:00Z"];
  await owner.post("/maintenances", { name: "Upgrade", service_ids: ["checkout"], start_time, end_time });
  expect((await owner.send("DELETE", "/maintenances/Upgrade")).body.error.message).toContain("give an id");
  expect(await say("maintenances list --status in_progress")).toMatch(/Upgrade +in_progress .* checkout +yes/);
  expect(await stateOfPage()).toBe("maintenance");
  expect(await say("maintenances end upgrade")).toContain("completed");
  expect(await owner.get("/maintenances/Upgrade")).toMatchObject({ status: "scheduled" });
  expect(await stateOfPage()).toBe("operational");
});
