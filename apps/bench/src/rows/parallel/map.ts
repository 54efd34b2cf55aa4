import type { Piscina } from "piscina";
import { type Row, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";

interface Item {
  readonly x: number;
  readonly rounds: number;
}
type Job = Row<number, number, Promise<number[]>>;

/** Threads load this same file, without the query that the harness adds. */
const self = new URL(import.meta.url.replace(/\?.*/, ""));
const SIZE = 2;
const BATCH = 1000;
/** About 10 ms of `churn`. */
const HEAVY_ROUNDS = 7_000_000;

function churn({ x, rounds }: Item): number {
  let state = x + 1;
  for (let i = 0; i < rounds; i++) state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + i) | 0;
  return state;
}

export const tinyWork = (x: number): number => x * x + 1;
export const tinyBatch = (xs: number[]): number[] => xs.map((x) => x * x + 1);
export const heavyWork = (x: number): number => churn({ x, rounds: HEAVY_ROUNDS });

/** Not imported at the top, so that the threads of other contenders do not load the library. */
export const tasks: Record<string, (x: number) => number> = {};
if (process.env.BENCH_TASKS) await defineTasks();

async function defineTasks(): Promise<void> {
  const { task } = await import("@millrace/task");
  tasks.tinyWork = task("tinyWork", tinyWork);
  tasks.heavyWork = task("heavyWork", heavyWork);
}

/** The work is done on other threads, so the variants differ only in their items. */
const variants: number[] = [0, 1, 2, 3, 4, 5, 6];

function items(from: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + i);
}

function millrace(name: string): Job["millrace"] {
  return async (from) => {
    const { pipe } = await import("@millrace/core");
    const { toArray } = await import("@millrace/iter/async");
    const { parallelMap, threads } = await import("@millrace/parallel");
    process.env.BENCH_TASKS = "1";
    await defineTasks();
    const executor = threads(self, { size: SIZE });
    const step = parallelMap(tasks[name] as (x: number) => number, { executor });
    return (count) => pipe(items(from, count), step, toArray());
  };
}

async function startPiscina(name: string): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  return new Piscina({ filename: self.href, name, minThreads: SIZE, maxThreads: SIZE });
}

/** piscina sends a message for each call, so its users put tiny items into batches themselves. */
const batchedPiscina: Job["millrace"] = async (from) => {
  const pool = await startPiscina("tinyBatch");
  return async (count) => {
    const all = items(from, count);
    const batches: Promise<number[]>[] = [];
    for (let i = 0; i < count; i += BATCH) batches.push(pool.run(all.slice(i, i + BATCH)));
    return ([] as number[]).concat(...(await Promise.all(batches)));
  };
};

function piscina(name: string): Job["millrace"] {
  return async (from) => {
    const pool = await startPiscina(name);
    return (count) => Promise.all(items(from, count).map((x) => pool.run(x)));
  };
}

export default [
  row<number, number, Promise<number[]>>({
    name: "parallel-tiny",
    title: "parallelMap over 20,000 tiny items, on 2 threads",
    baseline: "piscina, unbatched",
    targets: [{ meter: time, ratio: 0.05 }],
    variants,
    inputs: () => [20_000],
    millrace: millrace("tinyWork"),
    peers: {
      "piscina, unbatched": piscina("tinyWork"),
      "piscina, batched by hand": batchedPiscina,
    },
  }),
  row<number, number, Promise<number[]>>({
    name: "parallel-10ms",
    title: "parallelMap over 20 items of about 10 ms, on 2 threads",
    baseline: "serial",
    targets: [{ meter: time, ratio: 0.555 }],
    variants,
    inputs: () => [20],
    byHand: { serial: (from) => async (count) => items(from, count).map(heavyWork) },
    millrace: millrace("heavyWork"),
    peers: { "piscina, unbatched": piscina("heavyWork") },
  }),
];
