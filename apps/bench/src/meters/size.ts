import { gzipSync } from "node:zlib";
import type { Bundle } from "../harness/bundle.ts";
import type { Meter, Operation } from "../harness/row.ts";

export function gzippedBytes({ code }: Bundle): number {
  return gzipSync(code, { level: 9 }).length;
}

/** Gzipped bytes, for an operation that gives a bundle. */
export const size: Meter = {
  name: "size",
  steady: true,
  measure: async (operation: Operation, [input]: readonly unknown[]): Promise<number> =>
    gzippedBytes((await operation(input)) as Bundle),
  format: (bytes: number): string => `${bytes.toLocaleString("en")} B`,
};
