import type { Origin, StoredTask } from "./store.ts";

/** Totals over some entries of one origin. */
export interface Tally {
  readonly origin: Origin;
  readonly count: number;
  readonly bytes: number;
  readonly oldest: number;
  readonly newest: number;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Adds tallies up by task and identity, for `list`. */
export function summarise(tallies: Iterable<Tally>): StoredTask[] {
  const rows = new Map<string, StoredTask>();
  for (const { origin, count, bytes, oldest, newest } of tallies) {
    for (const { task, identity } of origin) {
      const id = JSON.stringify([task, identity]);
      const row = rows.get(id);
      rows.set(id, {
        task,
        identity,
        count: count + (row?.count ?? 0),
        bytes: bytes + (row?.bytes ?? 0),
        oldest: new Date(Math.min(oldest, row?.oldest.getTime() ?? oldest)),
        newest: new Date(Math.max(newest, row?.newest.getTime() ?? newest)),
      });
    }
  }
  return [...rows.values()].sort(
    (a, b) => compare(a.task, b.task) || compare(a.identity, b.identity),
  );
}
