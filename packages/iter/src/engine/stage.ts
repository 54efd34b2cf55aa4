import type { Machine, MachineClass } from "./machine.ts";

/** The two commonest kinds of stage have no state, and are built in to spare them a machine. */
export const MAP = 0;
export const FILTER = 1;

export type Kind<Setting = never> = typeof MAP | typeof FILTER | MachineClass<Setting>;

export type Callback = (first: unknown, second?: unknown) => unknown;

/** One step of a pipeline, as data. */
export interface Stage {
  readonly kind: Kind<unknown>;
  readonly callback: Callback | undefined;
  /** The argument of the machine's constructor. */
  readonly setting: unknown;
}

/**
 * The key of the stage on a step, and on the sequence that it returns. Copies of this package fuse
 * each other's stages, so the number must change with `Stage`, `Machine` or the loops' variables.
 */
export const STAGE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.stage.1");

/** Fresh state for one pass: the machine of each stage that has one. */
export function startMachines(stages: readonly Stage[]): (Machine | undefined)[] {
  return stages.map(({ kind, setting }) =>
    typeof kind === "function" ? new kind(setting) : undefined,
  );
}

/** The methods that a stage's machines have. */
export function methodsOf({ kind }: Stage): Partial<Machine> {
  return typeof kind === "function" ? kind.prototype : {};
}
