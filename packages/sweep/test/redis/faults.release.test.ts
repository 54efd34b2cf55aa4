import { expect, it } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { PASSWORD, startCluster } from "./cluster.ts";

const SLOW = { count: 200, ms: 10 };
const CHEAP = { count: 30_000, ms: 0 };
const GRIDS = [SLOW, CHEAP];

/** Checks a caller's outcome, and gives it. */
async function finish(caller, { count }) {
  const outcome = await caller.ended;
  expect([outcome.error, outcome.code]).toEqual([undefined, 0]);
  expect(outcome.values).toEqual(Array.from({ length: count }, (_, n) => n * n + 1000));
  expect(outcome.computed + outcome.cached).toBe(count);
  return outcome;
}

const underWay = (caller, { count }) => caller.until(({ computed }) => computed > count / 10);
const stored = ({ client }) => client.hlen("millrace:store:results");

describeWith(redis, "a sweep on a queue, with its results in Redis", (path) => {
  it("computes each cell once, and leaves only the results", async () => {
    const cluster = await startCluster(path);
    expect(await finish(cluster.call(CHEAP), CHEAP)).toMatchObject({ cached: 0, errors: "" });
    expect(await finish(cluster.call(CHEAP), CHEAP)).toMatchObject({ computed: 0, errors: "" });
    expect([await stored(cluster), await cluster.leftovers()]).toEqual([CHEAP.count, []]);
  });

  it.each(GRIDS)("keeps all that a killed caller had reported: %o", async (grid) => {
    const cluster = await startCluster(path);
    const first = cluster.call(grid);
    await underWay(first, grid);
    first.child.kill("SIGKILL");
    const { computed } = await first.ended;
    const { cached } = await finish(cluster.call(grid), grid);
    expect(cached).toBeGreaterThanOrEqual(computed);
    expect(cached).toBeLessThan(grid.count);
    expect(await stored(cluster)).toBe(grid.count);

    // What the first caller could not clear away goes by itself within a minute.
    for (const key of await cluster.leftovers()) {
      expect(await cluster.client.pttl(key), key).toSatisfy((ms) => ms > 0 && ms <= 60_000);
    }
  });

  it.each(GRIDS)("gives two callers of one grid every value: %o", async (grid) => {
    const cluster = await startCluster(path);
    await Promise.all([cluster.call(grid), cluster.call(grid)].map((each) => finish(each, grid)));
    expect([await stored(cluster), await cluster.leftovers()]).toEqual([grid.count, []]);
  });

  it.each(GRIDS)("carries on when Redis restarts: %o", async (grid) => {
    const cluster = await startCluster(path);
    const caller = cluster.call(grid);
    await underWay(caller, grid);
    await cluster.server.restart({ keepData: true, downFor: 500 });
    await finish(caller, grid);
    expect([await stored(cluster), await cluster.leftovers()]).toEqual([grid.count, []]);
  });

  it("carries on when Redis restarts empty, and computes the lost cells next time", async () => {
    const cluster = await startCluster(path);
    const caller = cluster.call(SLOW);
    const { computed: lost } = await underWay(caller, SLOW);
    await cluster.server.restart({ keepData: false });
    await finish(caller, SLOW);
    expect((await finish(cluster.call(SLOW), SLOW)).computed).toBeGreaterThanOrEqual(lost);
    expect([await stored(cluster), await cluster.leftovers()]).toEqual([SLOW.count, []]);
  });

  it("rejects and ends when Redis goes for good, without showing the password", async () => {
    const cluster = await startCluster(path);
    const caller = cluster.call(SLOW);
    await underWay(caller, SLOW);
    await cluster.server.stop();
    const outcome = await caller.ended;
    expect(outcome).toMatchObject({ code: 0, error: expect.stringContaining("Redis at") });
    expect(JSON.stringify(outcome)).not.toContain(PASSWORD);
  });
});
