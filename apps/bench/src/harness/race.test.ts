import { expect, test } from "vitest";
import { race } from "./race.ts";
import { FASTEST_PEER, fromNode, row } from "./row.ts";

const meter = { name: "cost", measure: () => 0, format: (figure) => `${figure} units` };
const double = () => (x) => x * 2;
const doubling = {
  name: "double",
  title: "Double a number",
  baseline: "loop",
  targets: [{ meter, ratio: 1.5 }],
  variants: [1, 2, 3, 4, 5, 6, 7],
  inputs: () => [1],
  byHand: { loop: double },
  millrace: double,
  peers: { quick: double, slow: double },
};

/** Races with scripted figures, one for each round that a contender may run. */
async function raceWith(script, { changes, peers = true, liar } = {}) {
  const ran = [];
  const run = async ({ contender }) => {
    const figure = script[contender][ran.filter((name) => name === contender).length];
    ran.push(contender);
    return { figures: [figure], answers: [contender === liar ? 3 : 2] };
  };
  const entry = { module: "", row: row({ ...doubling, ...changes }) };
  return { ran, ...(await race(entry, { peers, rounds: 3 }, run)) };
}

const script = { loop: [10, 20, 10], Millrace: [15, 30, 15], quick: [12, 24, 12], slow: [400] };

test("compares each contender with the baseline, and names the peers that win", async () => {
  const [comparison] = (await raceWith(script)).comparisons;
  expect(comparison).toMatchObject({ target: "≤ 1.5×", met: true, winners: ["quick"] });
  expect(comparison.standings.map(({ contender, ratio }) => [contender, ratio])).toEqual([
    ["loop", 1],
    ["quick", 1.2],
    ["Millrace", 1.5],
    ["slow", 40],
  ]);
});

test("a target is missed by any margin, whether it is a ratio or a figure", async () => {
  const met = async (limit) =>
    (await raceWith(script, { changes: { targets: [{ meter, ...limit }] } })).comparisons[0].met;
  expect(await met({ ratio: 1.499 })).toBe(false);
  expect(await met({ figure: 14.99 })).toBe(false);
  expect(await met({ figure: 15 })).toBe(true);
});

test("the baseline and Millrace swap places each round, and a peer far behind runs once", async () => {
  expect((await raceWith(script)).ran.join(" ")).toBe(
    "loop Millrace quick slow Millrace loop quick loop Millrace quick",
  );
});

test("ratios are taken within a round, so a change of the machine's speed spoils only one", async () => {
  // The machine slows in the middle of the third round. The two medians would give 1.95.
  const drifting = { loop: [10, 10, 10, 16], Millrace: [15, 15, 24, 24] };
  const { comparisons } = await raceWith(drifting, { peers: false });
  expect(comparisons[0]).toMatchObject({ ratios: [1.5, 1.5, 2.4, 1.5], met: true });
});

test("the pair goes on alone until three ratios agree, whether or not the target is met", async () => {
  for (const cost of [10, 18]) {
    const Millrace = [cost, cost * 1.6, cost / 1.6, cost, cost];
    const { ran } = await raceWith({ ...script, loop: Array(5).fill(10), Millrace, slow: [999] });
    expect(ran.slice(10).join(" ")).toBe("Millrace loop loop Millrace");
  }
});

test("ratios that never agree end after three times the rounds", async () => {
  const wild = { loop: Array(20).fill(1), Millrace: Array.from({ length: 20 }, (_, i) => 2 ** i) };
  const { comparisons } = await raceWith(wild, { peers: false });
  expect(comparisons[0].ratios).toHaveLength(9);
});

test("a steady meter needs one variant and one round", async () => {
  const changes = { variants: [1], targets: [{ meter: { ...meter, steady: true }, figure: 20 }] };
  expect((await raceWith(script, { changes })).ran.join(" ")).toBe("loop Millrace quick slow");
});

test("a row without a limit is neither met nor missed", async () => {
  const { comparisons } = await raceWith(script, { changes: { targets: [{ meter }] } });
  expect(comparisons[0]).toMatchObject({ target: "none", met: undefined });
});

test("a contender that needs a newer Node is left out, and the rest run", async () => {
  const peers = { quick: fromNode(20, double), slow: fromNode(999, double) };
  const { ran } = await raceWith(script, { changes: { peers } });
  expect(new Set(ran)).toEqual(new Set(["loop", "Millrace", "quick"]));
});

test("without peers, only the baseline and Millrace run, even if the baseline is a peer", async () => {
  const { ran } = await raceWith(script, { peers: false, changes: { baseline: "quick" } });
  expect(new Set(ran)).toEqual(new Set(["Millrace", "quick"]));
});

test("hand-written code is never the fastest peer", async () => {
  const { comparisons } = await raceWith(script, { changes: { baseline: FASTEST_PEER } });
  expect(comparisons[0].baseline).toBe("quick");
});

test("a row whose contenders disagree gives no figures", async () => {
  const outcome = await raceWith(script, { liar: "slow" });
  expect(outcome.error).toBe("slow and loop give different answers");
  expect(outcome.comparisons).toBeUndefined();
});

test("a row that needs a newer Node is skipped", async () => {
  const outcome = await raceWith(script, { changes: { minNode: 999 } });
  expect(outcome).toMatchObject({ ran: [], skipped: "needs Node 999 or later" });
});

test("a row needs six variants to exercise with, and a baseline that takes part", () => {
  expect(() => row({ ...doubling, variants: [1, 2, 3, 4, 5, 6] })).toThrow(
    "double: needs 7 or more variants, got 6",
  );
  expect(() => row({ ...doubling, baseline: "lop" })).toThrow(/one of loop, .*got lop/);
});
