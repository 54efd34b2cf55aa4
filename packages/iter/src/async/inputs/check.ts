import { refuse } from "@millrace/core/extend";
import type { AsyncInput } from "../async-seq.ts";
import { hasMethod } from "./has-method.ts";
import { isNodeStream } from "./node-stream.ts";
import { isWebStream } from "./web-stream.ts";

function isInput(value: unknown): value is AsyncInput<unknown> {
  return (
    hasMethod(value, Symbol.asyncIterator) ||
    hasMethod(value, Symbol.iterator) ||
    isWebStream(value) ||
    isNodeStream(value)
  );
}

export function checkInput(op: string, argument: string, value: unknown): void {
  if (!isInput(value)) refuse(op, argument, "iterable, async iterable or a stream", value);
}
