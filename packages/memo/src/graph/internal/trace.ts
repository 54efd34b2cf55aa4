import { isThenable } from "@millrace/core/extend";
import { follow, mayFailLater } from "../../internal/follow.ts";
import { isObject } from "../../internal/values.ts";

/** What a node reads when it asks which inputs there are, with `in` or a spread. */
export const NAMES: unique symbol = /* @__PURE__ */ Symbol("names");

export type Key = string | typeof NAMES;

export interface Read {
  readonly key: Key;
  /** The value that the node got. For a read that threw, an object that equals no other. */
  readonly value: unknown;
  /** Reads of one turn have no `await` between them, so none depends on another's promise. */
  readonly turn: number;
}

/** What each node's promise resolved to, for the ones that have. */
const resolved = /* @__PURE__ */ new WeakMap<object, unknown>();

export function hasResolved(promise: unknown): promise is object {
  return isObject(promise) && resolved.has(promise);
}

/** Whether both promises of each pair resolve to one value. Answers at the first that does not. */
export function allResolveAlike(pairs: readonly [unknown, unknown][]): Promise<boolean> {
  return new Promise((answer) => {
    let left = pairs.length;
    for (const [before, now] of pairs) {
      const compare = (): void => {
        const known = hasResolved(before) && hasResolved(now);
        if (!known || !Object.is(resolved.get(before), resolved.get(now))) answer(false);
        else if (--left === 0) answer(true);
      };
      Promise.resolve(now).then(compare, () => answer(false));
    }
  });
}

/**
 * One computation of a node: what it read, in order, and what it gave. It refers to no run and no
 * other trace, so that passing it on to a later run keeps nothing else alive.
 */
export class Trace {
  state: "running" | "pending" | "done" | "failed" = "running";
  value: unknown;
  readonly reads: Read[] = [];
  private readonly seen = new Map<Key, unknown>();
  private turn = 0;
  private listeners: (() => void)[] | undefined;

  get usable(): boolean {
    return this.state === "done" || this.state === "pending";
  }

  record(key: Key, value: unknown): void {
    if (this.seen.has(key) && Object.is(this.seen.get(key), value)) return;
    this.seen.set(key, value);
    const { turn } = this;
    this.reads.push({ key, value, turn });
    if (isThenable(value)) {
      // Queued before the node can await the value, so the turn ends before the node resumes.
      void Promise.resolve().then(() => {
        if (this.turn === turn) this.turn++;
      });
    }
    this.notify();
  }

  finish(value: unknown): void {
    this.value = value;
    this.state = isThenable(value) ? "pending" : "done";
    if (!mayFailLater(value)) return;
    follow(value, {
      onReady: (result) => {
        if (this.state === "pending") resolved.set(value, result);
        this.end("done");
      },
      onFailed: () => this.end("failed"),
    });
  }

  /** Resolves when a pending node reads something more, or ends. */
  progress(): Promise<void> {
    return new Promise((resolve) => {
      this.listeners ??= [];
      this.listeners.push(resolve);
    });
  }

  private end(state: "done" | "failed"): void {
    this.state = state;
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners ?? []) listener();
    this.listeners = undefined;
  }
}
