// The shapes of the sources that a loop reads without an iterator. They are apart from the loop
// writer, so that a bundle holds only those of the sources that it uses.
import { block, type SourceShape } from "./write-loop.ts";

/** By counting, from the source's `start`, `step` and `length`. */
export const RANGE: SourceShape = (body) => [
  "const { start, step, length } = source;",
  ...block("for (let index = 0; index < length; index++)", [
    "item = start + index * step;",
    ...body,
  ]),
];

const products: SourceShape[] = [];

/**
 * From every combination of the source's `readAxes()`, with the last axis innermost. An item is a
 * tuple, or else a record with the source's `keys`.
 */
export function productShape(axes: number, hasKeys: boolean): SourceShape {
  const variant = 2 * axes + Number(hasKeys);
  products[variant] ??= writeProduct(axes, hasKeys);
  return products[variant];
}

function writeProduct(axes: number, hasKeys: boolean): SourceShape {
  const positions = Array.from({ length: axes }, (_, position) => position);
  const list = (name: string): string => `[${positions.map((axis) => name + axis).join(", ")}]`;
  // Assigning each key is three times as fast as a literal with computed keys.
  const item = hasKeys
    ? ["item = {};", ...positions.map((axis) => `item[key${axis}] = value${axis};`)]
    : [`item = ${list("value")};`];
  return (body) => [
    `const ${list("axis")} = source.readAxes();`,
    ...(hasKeys ? [`const ${list("key")} = source.keys;`] : []),
    ...positions.reduceRight<readonly string[]>(
      (inner, axis) => block(`for (const value${axis} of axis${axis})`, inner),
      [...item, ...body],
    ),
  ];
}
