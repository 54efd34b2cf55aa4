import { BaseIterator } from "../../engine/base-iterator.ts";
import { Inputs } from "./inputs.ts";

export const END: unique symbol = /* @__PURE__ */ Symbol("end");

/** Makes the next item out of the inputs' own, or says that there are no more. */
export type Draw<T, Item> = (inputs: Inputs<T>) => Item | typeof END;

/** An iterator whose items are drawn from several inputs. However it ends, it closes them. */
export class Lockstep<T, Item> extends BaseIterator<Item> {
  private readonly inputs: Inputs<T>;
  private isOver = false;

  constructor(
    inputs: readonly Iterable<T>[],
    private readonly draw: Draw<T, Item>,
  ) {
    super();
    this.inputs = new Inputs(inputs);
  }

  next(): IteratorResult<Item, undefined> {
    try {
      const value = this.isOver ? END : this.draw(this.inputs);
      return value === END ? this.return() : { value, done: false };
    } catch (error) {
      this.isOver = true;
      return this.inputs.fail(error);
    }
  }

  return(): IteratorResult<Item, undefined> {
    this.isOver = true;
    this.inputs.close();
    return { value: undefined, done: true };
  }
}
