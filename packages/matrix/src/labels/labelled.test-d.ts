import { expectTypeOf, it } from "vitest";
import { full, type Labelled, labelled, zeros } from "../index.ts";

interface Axes {
  size: number[];
  colour: Set<string>;
}
declare const axes: Axes;
const table = labelled(zeros([2, 3]), axes);

it("follows the axes through selections and reductions", () => {
  expectTypeOf(table.argminLabels()).toEqualTypeOf<{ size: number; colour: string }>();
  expectTypeOf(table.select({ size: 1 })).toEqualTypeOf<Labelled<number, { colour: string }>>();
  expectTypeOf(table.mean("colour").toRows()).toEqualTypeOf<{ size: number; value: number }[]>();
  expectTypeOf(table.axes.colour).toEqualTypeOf<readonly string[]>();
  expectTypeOf(labelled(full<number | undefined>([2, 3], 0), axes).max()).toEqualTypeOf<number>();
});

it("follows the cells through map, and the labels through argminLabels", () => {
  const fits = labelled(full<{ error: number } | undefined>([2, 3], undefined), axes);
  const errors = fits.map((fit) => fit?.error);
  expectTypeOf(errors).toEqualTypeOf<
    Labelled<number | undefined, { size: number; colour: string }>
  >();
  expectTypeOf(errors.argminLabels("size")).toEqualTypeOf<
    Labelled<{ size: number } | undefined, { colour: string }>
  >();
  // @ts-expect-error: records cannot be compared
  fits.argmaxLabels("size");
  // @ts-expect-error: no such axis
  errors.argmaxLabels("weight");
});

it("rejects wrong names, labels and cells", () => {
  // @ts-expect-error: colour is missing
  table.get({ size: 1 });
  // @ts-expect-error: no such axis
  table.select({ weight: 1 });
  // @ts-expect-error: no such axis
  table.sum("weight");
  // @ts-expect-error: text is not a list of labels
  labelled(zeros([3]), { colour: "red" });
  // @ts-expect-error: text cannot be summed
  labelled(full([2, 3], "a"), axes).sum();
});
