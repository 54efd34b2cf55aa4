import type { Callable } from "../../internal/values.ts";

/** A node as it was declared. */
export interface Step {
  readonly index: number;
  readonly name: string;
  readonly fn: Callable;
}

/**
 * The nodes of a graph, in order. Graphs that grow from one another share a table, and each sees
 * only its first `size` entries, so adding a node copies nothing unless the graph forks.
 */
export class Steps {
  constructor(
    private readonly table = new Map<string, Step>(),
    readonly size = 0,
  ) {}

  find(name: string): Step | undefined {
    const step = this.table.get(name);
    return step && step.index < this.size ? step : undefined;
  }

  list(): Step[] {
    return [...this.table.values()].slice(0, this.size);
  }

  with(name: string, fn: Callable): Steps {
    const { size } = this;
    const table = this.table.size === size ? this.table : new Map([...this.table].slice(0, size));
    return new Steps(table.set(name, { index: size, name, fn }), size + 1);
  }
}
