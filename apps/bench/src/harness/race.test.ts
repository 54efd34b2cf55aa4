import { expect, test } from "vitest";
import { race } from "./race.ts";
import { FASTEST_PEER, row } from "./row.ts";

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

const script = { loop: [10, 90, 8], Millrace: [15, 14, 99], quick: [12, 12, 12], slow: [400] };

test("compares medians with the baseline, and names the peers that win", async () => {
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

test("contenders take turns, and a peer far behind runs once", async () => {
  expect((await raceWith(script)).ran.join(" ")).toBe(
    "loop Millrace quick slow loop Millrace quick loop Millrace quick",
  );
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
