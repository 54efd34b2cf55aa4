import { BaseIterator } from "../../engine/base-iterator.ts";
import { Inputs } from "./inputs.ts";

/** An iterator whose items are drawn from several inputs. `draw` returns `undefined` at the end. */
export class Lockstep<T, Row extends object> extends BaseIterator<Row> {
  private readonly inputs: Inputs<T>;

  constructor(
    inputs: readonly Iterable<T>[],
    private readonly draw: (inputs: Inputs<T>) => Row | undefined,
  ) {
    super();
    this.inputs = new Inputs(inputs);
  }

  next(): IteratorResult<Row, undefined> {
    const value = this.draw(this.inputs);
    return value ? { value, done: false } : this.return();
  }

  return(): IteratorResult<Row, undefined> {
    this.inputs.close();
    return { value: undefined, done: true };
  }
}
