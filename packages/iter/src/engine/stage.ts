import type { Machine, MachineClass } from "../machine.ts";

/** The two commonest kinds of stage have no state, and are built in to spare them a machine. */
export enum Builtin {
  Map = 0,
  Filter = 1,
}

type Kind<Setting = never> = Builtin | MachineClass<Setting>;

export type Callback = (first: unknown, second?: unknown) => unknown;

/** Whatever function a user gives to a step. */
export type AnyCallback = (...args: never[]) => unknown;

/** One step of a pipeline, as data. */
export interface Stage {
  /** The name of the operator or terminal, for errors. */
  readonly op: string;
  readonly kind: Kind<unknown>;
  readonly callback: Callback | undefined;
  /** The argument of the machine's constructor. */
  readonly setting: unknown;
}

/** Makes a stage. The type of its `setting` must be the one that its machine takes. */
export function stage<Setting = undefined>(
  op: string,
  kind: Kind<Setting>,
  callback?: AnyCallback,
  setting?: Setting,
): Stage {
  return { op, kind, callback, setting } as Stage;
}

/**
 * The key of the stage on a step, and on the sequence that it returns. Copies of this package fuse
 * each other's stages, so the number must change whenever `Stage` or `Machine` does.
 */
export const STAGE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.stage.1");

/**
 * The key under which a source offers the engine to compiled code, which has none of its own. It is
 * for a source that a kernel reads faster than any loop over its iterator could.
 */
export const ENGINE: unique symbol = /* @__PURE__ */ Symbol.for("millrace.engine.1");

export type Step = (input: Iterable<unknown>) => unknown;

export type StagedStep = Step & { [STAGE]: Stage };

/** A stage in its place in a pipeline, for one pass. */
export interface Link extends Omit<Stage, "op"> {
  readonly next: Link | undefined;
  /** The state of the pass, once a cursor has begun it. */
  machine: Machine | undefined;
}

export function link({ kind, callback, setting }: Stage, next?: Link): Link {
  return { kind, callback, setting, next, machine: undefined };
}

/** The prototype of a stage's machine, which shows what methods it has. A built-in stage has none. */
export function methodsOf(stage: Stage | Link): Machine | undefined {
  // The test of type is for speed: reading `prototype` from a number is slow.
  return typeof stage.kind === "function" ? stage.kind.prototype : undefined;
}
