import { isMainThread } from "node:worker_threads";
import { pipe } from "@millrace/core";
import { filter, map, max, range, take } from "@millrace/iter";
import { task } from "@millrace/task";

function lastEvenSquare({ n }) {
  return pipe(
    range(n),
    filter((x) => x % 2 === 0),
    map((x) => x * x),
    take(3),
    max(),
  );
}

export const square = task("square", lastEvenSquare);

export const isCompiled = () => !/\bpipe\)?\(/.test(String(lastEvenSquare));

export const isCompiledOnThread = task("isCompiledOnThread", () => !isMainThread && isCompiled());
