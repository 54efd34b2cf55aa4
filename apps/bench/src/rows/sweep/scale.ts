import { row } from "../../harness/row.ts";
import { peakResident, timeOnce } from "../../meters/once.ts";
import { byHand, cold, type Score, withSweep } from "./job/ways.ts";

const SIZES = { "100k": 100_000, "1m": 1_000_000 };
const baseline = "hashing and batched SQLite";

export default Object.entries(SIZES).map(([size, count]) =>
  row<Score, number, Promise<number>>({
    name: `sweep-scale-${size}`,
    title: `sweep ${count.toLocaleString("en")} cheap cells into an empty SQLite store, once`,
    baseline,
    targets: [{ meter: timeOnce(count) }, { meter: peakResident }],
    variants: [({ x, y }) => x * y + 1],
    inputs: () => [1000],
    byHand: { [baseline]: (score) => cold(byHand, score) },
    millrace: (score) => cold(withSweep, score),
  }),
);
