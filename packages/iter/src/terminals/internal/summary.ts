import { refuse } from "@millrace/core/extend";
import { type Callback, methodsOf, type Stage } from "../../engine/stage.ts";
import { type Machine, type MachineClass, Verdict } from "../../machine.ts";

export type Terminals<Input, Results> = {
  readonly [Name in keyof Results]: (items: Input) => Results[Name];
};

type Field = readonly [name: string, stage: Stage];

/** One terminal of a summary, during a pass. */
export class Part {
  readonly machine: Machine;
  readonly #callback: Callback | undefined;
  isOpen = true;

  constructor({ kind, callback, setting }: Stage) {
    this.machine = new (kind as MachineClass<unknown>)(setting);
    this.#callback = callback;
  }

  answer(item: unknown): unknown {
    const { machine } = this;
    const callback = this.#callback;
    if (!callback) return item;
    return machine.carried ? callback(machine.carried(), item) : callback(item);
  }

  accept(item: unknown, answer: unknown): void {
    if (this.machine.accept(item, answer) & Verdict.Stop) this.isOpen = false;
  }
}

/** Several terminals as one. The stage's callback gives each item to the parts that are open. */
export class Summary implements Machine {
  private readonly parts: Part[];

  constructor(private readonly fields: readonly Field[]) {
    this.parts = fields.map(([, stage]) => new Part(stage));
  }

  carried(): readonly Part[] {
    return this.parts;
  }

  accept(): Verdict {
    return this.parts.some((part) => part.isOpen) ? Verdict.Skip : Verdict.Stop;
  }

  result(): Record<string, unknown> {
    const { fields, parts } = this;
    return Object.fromEntries(fields.map(([name], i) => [name, parts[i]?.machine.result?.()]));
  }
}

/** Checks a record of terminals, which keep their stages under `key` and come from `module`. */
export function fieldsOf(terminals: object, key: symbol, module: string): Field[] {
  if (typeof terminals !== "object" || terminals === null || Array.isArray(terminals)) {
    refuse("summarize", "terminals", "a record such as { total: sum() }", terminals);
  }
  return Object.entries(terminals).map(([name, terminal]) => {
    const stage: Stage | undefined = terminal?.[key];
    if (!stage || !methodsOf(stage)?.result) {
      refuse("summarize", name, `one terminal of ${module}, such as count()`, terminal);
    }
    return [name, stage];
  });
}
