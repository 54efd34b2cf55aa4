import { DrawnPass, type END } from "./drawn-pass.ts";
import { Inputs } from "./inputs.ts";

/** Makes the next item out of the inputs' own, or says that there are no more. */
export type Draw<T, Item> = (inputs: Inputs<T>) => Item | typeof END;

/** A pass over several inputs that are all open at once. */
export class Lockstep<T, Item> extends DrawnPass<Item> {
  private readonly inputs: Inputs<T>;

  constructor(
    inputs: readonly Iterable<T>[],
    private readonly drawFrom: Draw<T, Item>,
  ) {
    super();
    this.inputs = new Inputs(inputs);
  }

  protected draw(): Item | typeof END {
    return this.drawFrom(this.inputs);
  }

  protected close(): void {
    this.inputs.close();
  }
}
