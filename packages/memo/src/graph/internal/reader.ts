import { checkWait } from "./guards.ts";
import type { Run } from "./run.ts";
import type { Step } from "./steps.ts";
import { type Key, NAMES, Trace } from "./trace.ts";

/**
 * Serves and records the reads of one computation. Each has its own, which is how a read after an
 * `await` is put down to the right node. It is a proxy because an absent input can be read too.
 */
export class Reader implements ProxyHandler<object> {
  readonly trace = new Trace();
  private held: Map<Key, () => unknown> | undefined;

  constructor(
    readonly run: Run,
    readonly step: Step,
  ) {}

  /** The argument of the node's function. */
  view(): object {
    return new Proxy({}, this);
  }

  /**
   * Answers the next read of `key` with what was already fetched on this node's behalf. A failure
   * is not remembered, so the node that failed would otherwise run twice for one read.
   */
  hold(key: Key, outcome: () => unknown): void {
    this.held ??= new Map();
    this.held.set(key, outcome);
  }

  get(_target: unknown, name: string | symbol): unknown {
    if (typeof name === "symbol" && name !== NAMES) return undefined;
    const key = name as Key; // Comparing does not narrow a symbol.
    const { run } = this;
    const step = run.stepOf(key);
    const held = this.held?.get(key);
    this.held?.delete(key);
    let value: unknown;
    try {
      if (held) value = held();
      else value = step ? run.value(step) : run.input(key);
      if (step) this.checkCycle(step);
    } catch (error) {
      this.trace.note(key, {});
      throw error;
    }
    this.trace.note(key, value);
    return value;
  }

  has(_target: unknown, name: string | symbol): boolean {
    if (typeof name === "symbol") return false;
    const step = this.run.stepOf(name);
    if (step) return step.index < this.step.index;
    this.get(undefined, NAMES);
    return this.run.inputs.has(name);
  }

  ownKeys(): string[] {
    this.get(undefined, NAMES);
    const before = this.run.steps.list().slice(0, this.step.index);
    return [...this.run.inputs.keys(), ...before.map((step) => step.name)];
  }

  getOwnPropertyDescriptor(target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (!this.has(target, name)) return undefined;
    return { enumerable: true, configurable: true, get: () => this.get(target, name) };
  }

  set(_target: unknown, name: string | symbol): never {
    throw new TypeError(`graph: node ${this.step.name} cannot assign to ${String(name)}`);
  }

  private checkCycle(target: Step): void {
    const { run, step } = this;
    run.readsAhead ||= target.index >= step.index;
    if (run.readsAhead && this.trace.state === "pending") checkWait(run, step, target);
  }
}
