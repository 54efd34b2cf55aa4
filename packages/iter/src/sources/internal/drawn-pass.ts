import { BaseIterator } from "../../engine/base-iterator.ts";
import { alreadyRunning } from "../../engine/reading.ts";

export const END: unique symbol = /* @__PURE__ */ Symbol("end");

/** A pass that draws its items from inputs. However it ends, it closes them and stays ended. */
export abstract class DrawnPass<T> extends BaseIterator<T> {
  private isOver = false;
  private isRunning = false;

  /** Makes the next item, or says that there are no more. */
  protected abstract draw(): T | typeof END;

  /** Closes the inputs that have not ended. It is called once. */
  protected abstract close(): void;

  next(): IteratorResult<T, undefined> {
    if (this.isRunning) throw alreadyRunning();
    let value: T | typeof END;
    this.isRunning = true;
    try {
      value = this.isOver ? END : this.draw();
    } catch (error) {
      return this.fail(error);
    }
    this.isRunning = false;
    return value === END ? this.return() : { value, done: false };
  }

  return(): IteratorResult<T, undefined> {
    if (this.isRunning) throw alreadyRunning();
    if (!this.isOver) {
      this.isOver = true;
      this.close();
    }
    return { value: undefined, done: true };
  }

  /** Ends the pass and throws `error`, which outranks any error from closing. */
  private fail(error: unknown): never {
    this.isRunning = false;
    try {
      this.return();
    } catch {}
    throw error;
  }
}
