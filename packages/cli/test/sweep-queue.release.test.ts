import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, redis } from "../../../.config/needs.ts";
import { startRedis } from "../../../.config/redis-server.ts";
import { BOWL } from "./support/modules.ts";
import { project, run, start } from "./support/run.ts";

describeWith(redis, "a sweep through Redis", (path) => {
  test("runs on a worker, shares its results, and shows no password", async () => {
    const server = await startRedis(path, { password: "hunter2" });
    onTestFinished(() => server.stop());
    const [here, there] = [project({ "s.ts": BOWL }), project({ "s.ts": BOWL })];
    start(there, ["worker", join(there, "s.ts"), "--queue", server.url]);

    const first = await run(here, ["sweep", "s.ts", "--queue", server.url, "--store", server.url]);
    expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining("6 computed") });
    const second = await run(there, ["sweep", "s.ts", "--store", server.url]);
    expect(second.stdout).toContain("6 cached");
    const refused = await run(here, ["sweep", "s.ts", "--store", server.url.replace("r2", "r3")]);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("Redis") });
    expect(JSON.stringify([first, second, refused])).not.toContain("hunter");
  });
});
