import { refuse } from "@millrace/core/extend";
import type { AsyncInput } from "../async-seq.ts";
import { hasMethod } from "./has-method.ts";
import { isNodeStream } from "./node-stream.ts";
import { isReadline, keepLines } from "./readline.ts";
import { streamsIn, watch } from "./watch.ts";
import { isWebStream } from "./web-stream.ts";

function isInput(value: unknown): value is AsyncInput<unknown> {
  return (
    hasMethod(value, Symbol.asyncIterator) ||
    hasMethod(value, Symbol.iterator) ||
    isWebStream(value) ||
    isNodeStream(value)
  );
}

/** Refuses what cannot be read. A stream is watched from here on, since its pass may begin later. */
export function checkInput(op: string, argument: string, value: unknown): void {
  if (!isInput(value)) refuse(op, argument, "iterable, async iterable or a stream", value);
  if (!watch(value)) for (const stream of streamsIn(value)) watch(stream);
  else if (isReadline(value)) keepLines(value);
}
