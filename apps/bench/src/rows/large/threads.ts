import type { Executor } from "@millrace/parallel";
import { row } from "../../harness/row.ts";
import { answer, MB, samples, targets } from "./job/samples.ts";

type Work = (array: Float64Array) => unknown;

const BYTES = 50 * MB;
/** Threads load this same file, without the query that the harness adds. */
const self = new URL(import.meta.url.replace(/\?.*/, ""));

const WORK = {
  echo: (array) => array,
  last: (array) => array.at(-1),
} satisfies Record<string, Work>;

/** Not imported at the top, so that the baseline does not load the library. */
export const tasks: Record<string, Work> = {};
if (process.env.BENCH_TASKS) await defineTasks();

async function defineTasks(): Promise<void> {
  const { task } = await import("@millrace/task");
  for (const [name, work] of Object.entries(WORK)) tasks[name] = task(name, work);
}

/** A pool whose thread has started, so that no call pays for that. */
async function startedPool(): Promise<Executor> {
  const { threads } = await import("@millrace/parallel");
  process.env.BENCH_TASKS = "1";
  await defineTasks();
  const pool = threads(self, { size: 1 });
  await pool.run(tasks.echo as Work, [samples(8)]);
  return pool;
}

const shared = {
  baseline: "structuredClone",
  targets: targets(BYTES, 2),
  inputs: () => [0],
  answer,
};

function cloned(name: keyof typeof WORK): () => unknown {
  const array = samples(BYTES);
  return () => WORK[name](structuredClone(array));
}

export default [
  row<keyof typeof WORK, number, unknown>({
    ...shared,
    name: "large-threads",
    title: "A 50 MB Float64Array to a thread and back",
    variants: ["echo"],
    byHand: { structuredClone: cloned },
    millrace: async (name) => {
      const [pool, array] = [await startedPool(), samples(BYTES)];
      return () => pool.run(tasks[name] as Work, [array]);
    },
  }),
  row<keyof typeof WORK, number, unknown>({
    ...shared,
    name: "large-threads-bound",
    title: "A 50 MB Float64Array to a thread as bound data, changed before each call",
    variants: ["last"],
    byHand: { structuredClone: cloned },
    millrace: async (name) => {
      const { partial } = await import("@millrace/core");
      const [pool, array] = [await startedPool(), samples(BYTES)];
      return (call) => {
        array[0] = call;
        return pool.run(partial(tasks[name] as Work, array), []);
      };
    },
  }),
];
