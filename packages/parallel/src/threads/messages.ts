import type { Thrown } from "../calls/errors.ts";
import type { Outcome } from "../calls/outcome.ts";
import type { FileVersion, Origin } from "./origin.ts";

/** A thread's first message. */
export interface LoadRequest {
  readonly url: string;
  /** Whether to load it through tsx. */
  readonly compiles: boolean;
  readonly journal: SharedArrayBuffer;
}

export interface Loaded {
  readonly tasks: readonly Origin[];
  /** The project's files that the thread has loaded, by path. */
  readonly files: ReadonlyMap<string, FileVersion>;
  /** When loading began, by `Date.now()`. */
  readonly at: number;
}

/** A task that is the same in caller and thread, though their compilers gave it two identities. */
export interface Alias {
  readonly name: string;
  readonly asked: string;
  readonly here: string;
}

export interface PlanDelivery {
  /** Left out if the thread has kept the plan. */
  readonly text?: string;
  /** What the thread keeps it under, if it is large. */
  readonly id?: number;
  /** The plans that it is to keep no longer. */
  readonly forget?: readonly number[];
}

export interface RunRequest {
  readonly op: string;
  readonly plan: PlanDelivery;
  readonly aliases: readonly Alias[];
  readonly calls: readonly string[];
  readonly timeout: number;
}

export interface Ran {
  readonly ms: number;
  /** The last outcome, if the journal had no room for it. */
  readonly overflow?: Outcome;
}

/** Errors are packed, since a structured clone drops their names and fields. */
export type Reply<T> = T | { readonly refusal: Thrown };
