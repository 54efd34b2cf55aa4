import { watch } from "../values.ts";

export type AnyIterator = Iterator<unknown, unknown, unknown> | AsyncIterator<unknown>;

type Result = IteratorResult<unknown, unknown>;

/** A place between two items. It leads only forwards, so items that no reader can reach are freed. */
export interface Position {
  step?: Step;
}

/** One call of the source's `next`. It is also the position after that call. */
interface Step extends Position {
  readonly sent: unknown;
  readonly outcome: { readonly result: Result | Promise<Result> } | { readonly error: unknown };
}

/** Hears how an iterator ends. */
export interface Observer {
  onDone?: (() => void) | undefined;
  onFailed(): void;
}

/** An iterator may use one result object for every item, and a reader may change what it gets. */
const copy = ({ value, done }: Result): Result => ({ value, done }) as Result;

/** Reads an iterator on demand, and keeps each step for the readers that come later. */
export class Recording {
  readonly observers: Observer[] = [];

  constructor(
    private readonly source: AnyIterator,
    readonly isAsync: boolean,
  ) {}

  /** The step that follows a position. The first reader to get there takes it from the source. */
  stepAfter(position: Position, sent: unknown): Step {
    position.step ??= { sent, outcome: this.pull(sent) };
    if (Object.is(position.step.sent, sent)) return position.step;
    throw new TypeError(
      "next: a remembered iterator must be sent the same values by every reader, got another; " +
        "do not cache a generator that takes values",
    );
  }

  /** Gives or throws what the source did at that step. */
  replay({ outcome }: Step): Result | Promise<Result> {
    if ("error" in outcome) throw outcome.error;
    return outcome.result instanceof Promise ? outcome.result.then(copy) : copy(outcome.result);
  }

  private pull(sent: unknown): Step["outcome"] {
    try {
      const given = this.source.next(sent);
      // Only an async iterator gives a promise.
      if (!this.isAsync) return { result: this.note(given as Result) };
      const result = Promise.resolve(given).then((settled) => this.note(settled));
      watch(result, undefined, () => this.fail());
      return { result };
    } catch (error) {
      this.fail();
      return { error };
    }
  }

  private note(result: Result): Result {
    if (result.done) for (const observer of this.observers.splice(0)) observer.onDone?.();
    return copy(result);
  }

  private fail(): void {
    for (const observer of this.observers.splice(0)) observer.onFailed();
  }
}
