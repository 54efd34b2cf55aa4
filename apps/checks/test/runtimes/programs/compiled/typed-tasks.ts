import { pipe } from "@millrace/core";
import { map, range, sum } from "@millrace/iter";
import { task } from "@millrace/task";

function sumOfSquares(n: number): { value: number; compiled: boolean } {
  const value = pipe(
    range(n),
    map((x: number) => x * x),
    sum(),
  );
  return { value, compiled: !/\bpipe\(/.test(String(sumOfSquares)) };
}

export const squares = task("squares", sumOfSquares);
