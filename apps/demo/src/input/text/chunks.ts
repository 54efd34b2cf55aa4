import { createReadStream, fstatSync } from "node:fs";
import { fileError } from "../input-error.ts";
import { locate } from "../user-file.ts";

export type Chunks = AsyncGenerator<Buffer, void>;

function isFileName(name: string | undefined): name is string {
  return name !== undefined && name !== "-";
}

export function describeInput(name: string | undefined): string {
  return isFileName(name) ? name : "standard input";
}

export async function* readChunks(name: string | undefined): Chunks {
  try {
    // Node would pass off a folder as an empty stream.
    if (!isFileName(name) && fstatSync(0).isDirectory()) throw new Error("it is a folder");
    yield* isFileName(name) ? createReadStream(locate(name)) : process.stdin;
  } catch (error) {
    throw fileError("read", describeInput(name), error);
  }
}
