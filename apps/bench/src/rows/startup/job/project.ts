// Writes out a TypeScript app for a bundler to build.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { list } from "../../../harness/inputs.ts";

export const FILES = 1000;
export const FILES_WITH_MILLRACE = 50;

const IMPORTS = `import { pipe } from "@millrace/core";
import { filter, map, sum } from "@millrace/iter";`;

/** A small module: a type, a class and a function, which has one pipeline. */
function module(n: number): string {
  const usesMillrace = n % (FILES / FILES_WITH_MILLRACE) === 0;
  const [keep, worth] = [`(line) => line.price > ${n % 7}`, `(line) => line.price * line.count`];
  const total = usesMillrace
    ? `pipe(this.lines, filter(${keep}), map(${worth}), sum())`
    : `this.lines.filter(${keep}).map(${worth}).reduce((a, b) => a + b, 0)`;
  return `${usesMillrace ? IMPORTS : ""}
interface Line {
  readonly name: string;
  readonly price: number;
  count: number;
}

class Basket {
  private readonly lines: Line[] = [];

  add(name: string, price: number): void {
    if (price < 0) throw new RangeError("Basket ${n}: the price of " + name + " is negative");
    const line = this.lines.find((each) => each.name === name);
    if (line) line.count++;
    else this.lines.push({ name, price, count: 1 });
  }

  total(): number {
    return ${total};
  }
}

export default function checkOut(prices: readonly number[]): number {
  const basket = new Basket();
  for (const price of prices) basket.add("item " + price, price + ${n});
  return basket.total();
}
`;
}

/** Gives the path of the entry, which leaves what it has worked out in `globalThis.total`. */
export function writeProject(folder: string): string {
  for (let n = 0; n < FILES; n++) writeFileSync(join(folder, `basket${n}.ts`), module(n));
  const entry = join(folder, "main.ts");
  writeFileSync(
    entry,
    `${list(FILES, (n) => `import checkOut${n} from "./basket${n}.ts";`).join("\n")}
    const all = [${list(FILES, (n) => `checkOut${n}`)}];
    globalThis.total = all.reduce((total, checkOut) => total + checkOut([1, 2, 2, 9]), 0);`,
  );
  return entry;
}
