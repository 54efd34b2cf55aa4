import { partialNamed } from "@millrace/core";
import { task } from "@millrace/task";
import { expectTypeOf, test } from "vitest";
import { defineSweep } from "./index.ts";

const area = task("area", ({ w, h }: { w: number; h: number }) => w * h);

test("takes a task or a recipe whose parameters the axes supply", () => {
  const { task: kept } = defineSweep({ task: area, axes: { w: [1, 2], h: new Set([3]) } });
  expectTypeOf(kept).returns.toEqualTypeOf<number>();
  defineSweep({ task: partialNamed(area, { h: 2 }), axes: { w: [1, 2] } });
});

test("takes labels of a union type, and a task that is written in place", () => {
  defineSweep({
    task: task("size", ({ kind }: { kind: "a" | "b" }) => kind.length),
    axes: { kind: ["a", "b"] },
  });
});

test("refuses axes that do not fit the task", () => {
  // @ts-expect-error: h is missing
  defineSweep({ task: area, axes: { w: [1] } });
  // @ts-expect-error: h is not a number
  defineSweep({ task: area, axes: { w: [1], h: ["3"] } });
  // @ts-expect-error: text is not an axis
  defineSweep({ task: task("one", () => 1), axes: { w: "12" } });
});

test("blames an axis that is not a list, and not the task", () => {
  defineSweep({
    task: area,
    // @ts-expect-error: h is not a list
    axes: { w: [1], h: 3 },
  });
});
