import { MILLRACE, type Row, row } from "../../harness/row.ts";
import { cellsPerSecond, redisTimePerCell } from "./job/meters.ts";
import { hasRedis } from "./job/redis.ts";
import { jobPerCell, onQueue, onThreads, type Setup } from "./job/ways.ts";
import { ROUNDS_PER_MS } from "./job/work.ts";

export { tasks } from "./job/work.ts";

const shared = { inputs: (): number[] => [4], millrace: onQueue };

function speedRows(workers: number): Row[] {
  const where = `through Redis, on ${workers} worker process${workers === 1 ? "" : "es"}`;
  return [
    row<Setup, number, Promise<number>>({
      ...shared,
      name: `queue-cheap-${workers}`,
      title: `sweep 20,000 cheap cells ${where}`,
      baseline: "BullMQ, a job a cell",
      targets: [{ meter: cellsPerSecond(20_000), ratio: 0.1 }],
      variants: [{ workers, rounds: 1 }],
      peers: { "BullMQ, a job a cell": jobPerCell },
    }),
    row<Setup, number, Promise<number>>({
      ...shared,
      name: `queue-100ms-${workers}`,
      title: `sweep ${20 * workers} cells of about 100 ms ${where}`,
      baseline: "threads",
      targets: [{ meter: cellsPerSecond(20 * workers), ratio: 1.1 }],
      variants: [{ workers, rounds: 100 * ROUNDS_PER_MS }],
      peers: { threads: onThreads },
    }),
  ];
}

function costRow(name: string, cells: string, count: number, rounds: number): Row[] {
  return [false, true].map((isStored) =>
    row<Setup, number, Promise<number>>({
      ...shared,
      name: `queue-cost-${name}${isStored ? "-stored" : ""}`,
      title: `what ${cells} cost Redis, ${isStored ? "with" : "without"} redisStore`,
      baseline: MILLRACE,
      targets: [{ meter: redisTimePerCell(count) }, { meter: cellsPerSecond(count) }],
      variants: [{ workers: 2, rounds, isStored }],
    }),
  );
}

function skip(): Row[] {
  console.error(
    "Skipped the queue rows: redis-server is not on PATH. Install it (apt-get install redis-server) or set REDIS_SERVER_PATH.",
  );
  return [];
}

export default hasRedis()
  ? [
      ...[1, 2].flatMap(speedRows),
      ...costRow("batch", "cells of about 10 ms, each a batch,", 100, 10 * ROUNDS_PER_MS),
      ...costRow("cheap", "cheap cells in full batches", 50_000, 1),
    ]
  : skip();
