import { type Job, Schedule, type Settled } from "./schedule.ts";

/** One pass over a job, which begins at the first request and can be closed while it waits. */
export function groups<T>(jobOf: () => Job<T>): AsyncIterator<readonly Settled[], void> {
  let schedule: Schedule<T> | undefined;

  async function* generate(): AsyncGenerator<readonly Settled[], void> {
    schedule = new Schedule(jobOf());
    try {
      for (let group = await schedule.take(); group.length > 0; group = await schedule.take()) {
        yield group;
      }
    } finally {
      await schedule.close();
    }
  }

  const pass = generate();
  return {
    next: () => pass.next(),
    // A generator alone would put this behind a pending `next()`.
    return: async () => (await Promise.all([pass.return(), schedule?.close()]))[0],
  };
}
