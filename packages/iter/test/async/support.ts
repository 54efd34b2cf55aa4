import { afterEach, beforeEach, expect } from "vitest";

export const tick = () => new Promise((resolve) => setImmediate(resolve));
export const never = () => new Promise(() => {});
export const DONE = { value: undefined, done: true };

export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

/** An async iterable that counts what is done to it. `wait` gives what each read waits for. */
export function probe(items, { wait = () => undefined, failAt = -1 } = {}) {
  const source = {
    pulls: 0,
    closes: 0,
    /** Whether it ended or threw by itself, before any close. */
    finished: false,
    misuses: [],
    [Symbol.asyncIterator]() {
      const iterator = items[Symbol.iterator]();
      let isReading = false;
      return {
        async next() {
          if (isReading || source.closes || source.finished) source.misuses.push("read");
          const index = source.pulls++;
          isReading = true;
          await wait(index);
          isReading = false;
          const result = iterator.next();
          if (result.done || index === failAt) source.finished = source.closes === 0;
          if (index === failAt) throw new Error("source failed");
          return result;
        },
        async return() {
          source.closes++;
          return DONE;
        },
      };
    },
  };
  return source;
}

/** What a `for await` saw before the end or the error. */
export async function drain(sequence) {
  const items = [];
  try {
    for await (const item of sequence) items.push(item);
    return { items };
  } catch (error) {
    return { items, error: error.message };
  }
}

/** Fails each test of the file that leaves a rejection unhandled. */
export function forbidUnhandledRejections() {
  const reasons = [];
  const note = (reason) => reasons.push(reason);
  beforeEach(() => {
    process.on("unhandledRejection", note);
  });
  afterEach(async () => {
    await tick();
    process.off("unhandledRejection", note);
    expect(reasons.splice(0)).toEqual([]);
  });
}
