// The messages between a pool and its threads.
import type { Packed } from "@millrace/task/extend";
import type { Thrown } from "../calls/errors.ts";
import type { FileVersion, Origin } from "./origin.ts";

/** A thread's first message. */
export interface LoadRequest {
  readonly url: string;
  /** From `readContext`. */
  readonly context: string;
  /** Whether to load the module through tsx. */
  readonly usesTsx: boolean;
  /** The settings for tsx, if they are not the ones that it would choose. */
  readonly tsconfig: string | undefined;
  /** Shared memory, for the operating system's id for the thread. */
  readonly systemId: Int32Array;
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
  readonly inCaller: string;
  readonly inThread: string;
}

export interface PlanMessage {
  /** Left out if the thread has the plan in its cache. */
  readonly text?: Packed;
  /** The plan's key in that cache. Only a large plan has one. */
  readonly id?: number;
  /** The ids of the plans to remove from the cache. */
  readonly evict?: readonly number[];
}

export interface RunRequest {
  readonly op: string;
  readonly plan: PlanMessage;
  readonly aliases: readonly Alias[];
  readonly calls: readonly Packed[];
  readonly packsResults: boolean;
  readonly timeout: number;
  /** The caller's context, if it has changed since it was last sent. */
  readonly context: string | undefined;
}

export interface RunResult {
  readonly ms: number;
  /** The last outcomes, from the first that the journal could not hold. */
  readonly overflow: readonly Packed[];
}

/** Errors are packed, since a structured clone drops their names and fields. */
export type Reply<T> = T | { readonly error: Thrown };
