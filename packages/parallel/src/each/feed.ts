import { type AsyncInput, filter } from "@millrace/iter/async";

/** The longest that reading may keep the event loop from sending what has been read. */
const BURST_MS = 2;

export interface Sink<T> {
  /** Takes an item, and tells whether there is room for another. */
  accept(item: T): boolean;
  end(failure?: { error: unknown }): void;
}

export interface Feed {
  /** Reads on, after the sink has said that it is full. */
  resume(): void;
  /** Closes the source, even one that is stuck. */
  close(): Promise<unknown>;
}

/** Pushes the items of any input into a sink, with no promise for each item of a sync one. */
export function feed<T>(input: AsyncInput<T>, sink: Sink<T>): Feed {
  let proceed: (() => void) | undefined;
  let burstEnd = performance.now() + BURST_MS;

  function offer(item: T): false | Promise<false> {
    const hasRoom = sink.accept(item);
    if (hasRoom && performance.now() < burstEnd) return false;
    return new Promise((resolve) => {
      const next = (): void => {
        proceed = undefined;
        burstEnd = performance.now() + BURST_MS;
        resolve(false);
      };
      if (hasRoom) setImmediate(next);
      else proceed = next;
    });
  }

  // The filter lets nothing through, so one request lasts for the whole pass.
  const pass = filter(offer)(input)[Symbol.asyncIterator]();
  pass.next().then(
    () => sink.end(),
    (error: unknown) => sink.end({ error }),
  );
  return { resume: () => proceed?.(), close: () => pass.return() };
}
