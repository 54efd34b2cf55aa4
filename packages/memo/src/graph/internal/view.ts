import type { Run } from "./run.ts";
import type { Step } from "./steps.ts";
import { NAMES } from "./trace.ts";

/**
 * Makes a node's argument look like a read-only object of the inputs and the earlier nodes. It is a
 * proxy, so that reading an absent input is seen too. Every read goes through `get`.
 */
export abstract class View implements ProxyHandler<object> {
  constructor(
    readonly run: Run,
    readonly step: Step,
  ) {}

  abstract get(target: unknown, name: string | symbol): unknown;

  has(target: object, name: string | symbol): boolean {
    if (typeof name === "symbol") return false;
    const step = this.run.stepOf(name);
    if (step) return step.index < this.step.index;
    this.get(target, NAMES);
    return this.run.inputs.has(name);
  }

  ownKeys(target: object): string[] {
    this.get(target, NAMES);
    const before = this.run.steps.list().slice(0, this.step.index);
    return [...this.run.inputs.keys(), ...before.map((step) => step.name)];
  }

  getOwnPropertyDescriptor(target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (!this.has(target, name)) return undefined;
    return { enumerable: true, configurable: true, get: () => this.get(target, name) };
  }

  set(_target: object, name: string | symbol): never {
    throw new TypeError(`graph: node ${this.step.name} cannot assign to ${String(name)}`);
  }
}
