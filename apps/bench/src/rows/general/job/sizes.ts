import { compiledRow, type WrittenRow } from "../../../harness/compiled.ts";
import { list } from "../../../harness/inputs.ts";
import { type Meter, type Row, row } from "../../../harness/row.ts";
import { time } from "../../../meters/time.ts";

export const SIZES: Readonly<Record<string, number>> = { 10: 10, 100: 100, "1k": 1e3, "1m": 1e6 };

export const ARRAY_METHODS = "array methods";

/** Each size reads about this many items in all, so that short inputs are not one and the same. */
const ITEMS = 2000;

interface Job<Variant, Item, Input, Output>
  extends Pick<WrittenRow<Variant, Input, Output>, "variants" | "millrace" | "peers" | "byHand"> {
  readonly name: string;
  readonly meters?: readonly Meter[];
  readonly title: (count: string) => string;
  readonly item: (index: number) => Item;
  readonly input: (items: Item[]) => Input;
}

/** On the shortest input, building the steps costs more than running them, unless compiled. */
const uncompiledLimit = (length: number): number => (length < 100 ? 3.5 : 1);

/** Two rows for each size, one of them compiled, that hold Millrace to array methods. */
export function atEachSize<Variant, Item, Input, Output>(
  { name, title, item, input, meters = [time], ...job }: Job<Variant, Item, Input, Output>,
  sizes: typeof SIZES = SIZES,
): Row[] {
  return Object.entries(sizes).flatMap(([suffix, length]) => {
    const within = (ratio: number): WrittenRow<Variant, Input, Output> => ({
      ...job,
      name: `general-${name}-${suffix}`,
      title: title(length.toLocaleString("en")),
      baseline: ARRAY_METHODS,
      targets: meters.map((meter) => ({ meter, ratio })),
      inputs: () =>
        list(Math.ceil(ITEMS / length), (shift) => input(list(length, (i) => item(i + shift)))),
    });
    return [row(within(uncompiledLimit(length))), compiledRow(within(1))];
  });
}
