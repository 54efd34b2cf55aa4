// Summarises a web server's log of any size: npx tsx log-summary.ts [access.log]
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { pipe } from "@millrace/core";
import * as sync from "@millrace/iter";
import { compact, count, countBy, map, sumBy, summarize, topK } from "@millrace/iter/async";
import { memoize } from "@millrace/memo";

interface Hit {
  address: string;
  path: string;
  bytes: number;
}

/** Reads a line in the Common Log Format. */
function parse(line: string): Hit | undefined {
  const [, address, path, bytes] = /^(\S+) .*?"\S+ (\S+)[^"]*" \d{3} (\d+|-)/.exec(line) ?? [];
  return address && path ? { address, path, bytes: Number(bytes) || 0 } : undefined;
}

/** Stands in for a slow service. Lines that ask at the same time share one call. */
const networkOf = memoize(
  async (address: string): Promise<string> => {
    await sleep(1);
    return `${address.split(".", 2).join(".")}.0.0/16`;
  },
  { max: 10_000 },
);

const sample = pipe(
  sync.range(50_000),
  sync.map(
    (n) =>
      `10.${n % 3}.0.${n % 200} - - [01/Jan/2026:00:00:00 +0000] "GET /${n} HTTP/1.1" 200 ${n}`,
  ),
);
const file = process.argv[2];
// A readline interface drops lines until a step is given it, so no `await` may come before `pipe`.
const lines = file
  ? createInterface({ input: createReadStream(file), crlfDelay: Infinity })
  : sample;

const summary = await pipe(
  lines,
  map(parse),
  compact(),
  // At most 16 look-ups are under way, and the file is read no faster than they finish.
  map(async (hit) => ({ hit, network: await networkOf(hit.address) }), { concurrency: 16 }),
  summarize({
    hits: count(),
    bytes: sumBy(({ hit }) => hit.bytes),
    networks: countBy(({ network }) => network),
    largest: topK(3, ({ hit }) => hit.bytes),
  }),
);

console.log(`${summary.hits} hits, ${summary.bytes} bytes`);
console.log(`Largest: ${summary.largest.map(({ hit }) => hit.path).join(", ")}`);
const busiest = pipe(
  summary.networks,
  sync.topK(5, ([, hits]) => hits),
);
for (const [network, hits] of busiest) console.log(`${network}: ${hits}`);
