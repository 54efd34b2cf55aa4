import type { Meter, Operation } from "../harness/row.ts";

const OUTPUTS = 50_000;

/** Bytes of heap that one output keeps alive. For small outputs: it holds thousands at once. */
export const memory: Meter = {
  name: "memory",

  measure(operation: Operation, inputs: readonly unknown[]): number {
    const outputs: unknown[] = new Array(OUTPUTS).fill(undefined);
    const before = liveBytes();
    for (let i = 0; i < OUTPUTS; i++) outputs[i] = operation(inputs[i % inputs.length]);
    // Reading `outputs` after the collection keeps it alive until then.
    return Math.round((liveBytes() - before) / outputs.length);
  },

  format: (bytes: number): string => `${Math.round(bytes)} B`,
};

export function liveBytes(): number {
  if (!globalThis.gc) throw new Error("Measuring memory needs Node's --expose-gc");
  // Some garbage is only released by the collection after the one that finds it.
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
