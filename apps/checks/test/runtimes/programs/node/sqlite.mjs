import { deepStrictEqual } from "node:assert";
import { sqliteStore } from "@millrace/store";
import { sweep } from "@millrace/sweep";
import { fingerprint } from "@millrace/task";
import { describe } from "./plain-tasks.mjs";

const labels = [
  0.1 + 0.2,
  2n ** 70n,
  "ünï\u{1f30a}\ud800",
  new Date(0),
  new Map([[-0, new Set([undefined])]]),
  { é: Buffer.from("abc"), z: Float64Array.of(Number.NaN, 1e21) },
];

const store = sqliteStore(process.argv[2]);
const { values, computed, cached } = await sweep(describe, { label: labels }, { store });
await store.close();

const results = values.matrix.toFlat();
for (const [i, { value, cells }] of results.entries()) {
  deepStrictEqual(value, { label: labels[i] });
  deepStrictEqual([...cells.toFlat()], [0.5, -0, Number.NaN]);
}
const keys = labels.map((label) => fingerprint(describe, { label }));
const seeds = labels.map((label) => describe({ label }).seed);
deepStrictEqual(
  results.map(({ seed }) => seed),
  seeds,
);
console.log(JSON.stringify({ computed, cached, keys, seeds }));
