import { follow, mayFailLater } from "../follow.ts";
import { type Keys, Table } from "../table.ts";
import { ABSENT, type Cache, type Tally } from "./cache.ts";

/** Keeps every result for good, directly in its maps and with no bookkeeping. */
export class PlainCache implements Cache {
  readonly tally: Tally = { size: 0 };
  readonly table: Table<unknown> = new Table();

  get(keys: Keys): unknown {
    const result = this.table.get(keys);
    return result !== undefined || this.table.has(keys) ? result : ABSENT;
  }

  has(keys: Keys): boolean {
    return this.table.has(keys);
  }

  add(keys: Keys, result: unknown): void {
    this.table.set(keys, result);
    this.tally.size++;
    if (!mayFailLater(result)) return;
    follow(result, { onFailed: () => this.table.get(keys) === result && this.delete(keys) });
  }

  delete(keys: Keys): boolean {
    const found = this.table.delete(keys);
    if (found) this.tally.size--;
    return found;
  }

  clear(): void {
    this.table.clear();
    this.tally.size = 0;
  }
}
