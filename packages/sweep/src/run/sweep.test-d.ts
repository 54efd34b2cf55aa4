import { partialNamed } from "@millrace/core";
import { range } from "@millrace/iter";
import { task } from "@millrace/task";
import { expectTypeOf, it } from "vitest";
import { type SweepProgress, sweep } from "./index.ts";

it("types an unannotated function from the axes", async () => {
  const { values, failures } = await sweep(
    (cell) => {
      expectTypeOf(cell).toEqualTypeOf<{ n: number; mode: "a" | "b" }>();
      return cell.n;
    },
    { n: range(3), mode: ["a", "b"] },
  );
  expectTypeOf(values.get({ n: 1, mode: "a" })).toEqualTypeOf<number | undefined>();
  expectTypeOf(values.argminLabels()).toEqualTypeOf<{ n: number; mode: "a" | "b" }>();
  expectTypeOf(failures[0]?.cell).toEqualTypeOf<{ n: number; mode: "a" | "b" } | undefined>();
  // @ts-expect-error there is no such axis
  values.select({ m: 1 });
});

it("awaits the result", async () => {
  const { values } = await sweep(async ({ x }) => `${x}`, { x: [1] });
  expectTypeOf(values.get({ x: 1 })).toEqualTypeOf<string | undefined>();
});

it("checks the axes against the function", () => {
  const fit = task("fit", ({ mode, n }: { mode: "fast" | "exact"; n: number }) => mode.length + n);
  sweep(fit, { mode: ["fast", "exact"], n: new Set([1, 2]) });
  sweep(partialNamed(fit, { n: 1 }), { mode: ["fast"] });
  // @ts-expect-error an axis is missing
  sweep(fit, { mode: ["fast"] });
  // @ts-expect-error a label is misspelt
  sweep(fit, { mode: ["fats"], n: [1] });
  // @ts-expect-error text is not a list
  sweep(() => 0, { mode: "fast" });
});

it("takes an interface of axes, and lists as labels", () => {
  interface Axes {
    rate: number[];
  }
  const axes: Axes = { rate: [1] };
  sweep(({ rate }) => rate * 2, axes);
  sweep(({ layers }: { layers: number[] }) => layers.length, { layers: [[8], [8, 4]] });
});

it("types the options", () => {
  sweep(() => 0, {}, { onProgress: (now) => expectTypeOf(now).toEqualTypeOf<SweepProgress>() });
  // @ts-expect-error there is no such option
  sweep(() => 0, {}, { threads: 2 });
});

it("blames an axis that is not a list, and not the function", () => {
  sweep(({ x, y }: { x: number; y: number }) => x * y, {
    x: [1],
    // @ts-expect-error a number is not a list
    y: 2,
  });
  sweep(({ x, unit }) => x + unit.length, {
    x: [1],
    // @ts-expect-error text is not a list
    unit: "cm",
  });
});
