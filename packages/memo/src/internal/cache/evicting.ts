import { Clock } from "../clock.ts";
import { follow, mayFailLater } from "../follow.ts";
import { type Keys, Table } from "../table.ts";
import { objectsFirst, strengthen, WeakLevel, weaken } from "../weak-level.ts";
import { ABSENT, type Cache, type Tally } from "./cache.ts";
import { Queue } from "./queue.ts";

/** When entries go. A limit that is off is `Infinity`. */
export interface Limits {
  readonly max: number;
  readonly ttl: number;
  readonly weak: boolean;
}

/** Only the table holds an entry, so a result that refers to its weak key is still collected. */
export interface Entry {
  readonly result: unknown;
  readonly slot: number;
}

/** What it takes to evict the entry in a slot. */
interface Ticket {
  readonly slot: number;
  readonly path: Keys;
  /** Unset without a `ttl`, and while a promise is pending. */
  expires: number | undefined;
}

/** Drops the least recently used, the expired, and those whose keys were collected. */
export class EvictingCache implements Cache {
  readonly tally: Tally = { size: 0 };
  readonly table: Table<Entry>;
  readonly byUse: Queue = new Queue();
  private readonly byExpiry: Queue | undefined;
  private readonly clock: Clock | undefined;
  private readonly collected: FinalizationRegistry<Ticket> | undefined;
  /** By slot. Slot 0, which an empty queue gives, is never used. */
  private tickets: (Ticket | undefined)[] = [undefined];
  private freeSlots: number[] = [];

  constructor(private readonly limits: Limits) {
    this.table = new Table(limits.weak ? WeakLevel : Map);
    if (limits.ttl !== Infinity) {
      this.byExpiry = new Queue();
      this.clock = new Clock();
    }
    if (limits.weak) this.collected = new FinalizationRegistry((ticket) => this.release(ticket));
  }

  get(keys: Keys): unknown {
    const entry = this.find(this.pathOf(keys));
    if (entry === undefined) return ABSENT;
    this.byUse.moveToEnd(entry.slot);
    return entry.result;
  }

  has(keys: Keys): boolean {
    return this.find(this.pathOf(keys)) !== undefined;
  }

  add(keys: Keys, result: unknown): void {
    this.sweep();
    if (this.tally.size >= this.limits.max) this.evict(this.byUse.first);
    const path = this.pathOf(keys);
    const slot = this.freeSlots.pop() ?? this.tickets.length;
    const entry: Entry = { result, slot };
    const ticket: Ticket = { slot, path: this.keep(path), expires: undefined };
    this.table.set(path, entry);
    this.tickets[slot] = ticket;
    this.byUse.push(slot);
    this.tally.size++;
    this.collected?.register(entry, ticket);
    if (mayFailLater(result)) this.follow(result, ticket, path);
    else this.startClock(ticket);
  }

  delete(keys: Keys): boolean {
    const path = this.pathOf(keys);
    const entry = this.find(path);
    if (entry !== undefined) this.remove(path, entry.slot);
    return entry !== undefined;
  }

  clear(): void {
    this.table.clear();
    this.byUse.clear();
    this.byExpiry?.clear();
    this.tickets = [undefined];
    this.freeSlots = [];
    this.tally.size = 0;
  }

  sweep(): void {
    while (this.byExpiry && this.isExpired(this.byExpiry.first)) this.evict(this.byExpiry.first);
  }

  private pathOf(keys: Keys): Keys {
    return this.limits.weak ? objectsFirst(keys) : keys;
  }

  /** The path as a ticket holds it. A `WeakRef` pins its object for a turn, so none is made idly. */
  private keep(path: Keys): Keys {
    if (!this.limits.weak) return path;
    return this.byExpiry || this.limits.max !== Infinity ? weaken(path) : [];
  }

  private find(path: Keys): Entry | undefined {
    const entry = this.table.get(path);
    if (entry === undefined || !this.byExpiry || !this.isExpired(entry.slot)) return entry;
    this.remove(path, entry.slot);
    return undefined;
  }

  private follow(result: object, ticket: Ticket, path: Keys): void {
    follow(result, {
      onReady: () => this.isCurrent(ticket) && this.startClock(ticket),
      onFailed: () => this.isCurrent(ticket) && this.remove(path, ticket.slot),
    });
  }

  private startClock(ticket: Ticket): void {
    if (!this.clock) return;
    ticket.expires = this.clock.after(this.limits.ttl);
    this.byExpiry?.push(ticket.slot);
  }

  private isExpired(slot: number): boolean {
    const expires = this.tickets[slot]?.expires;
    return expires !== undefined && this.clock !== undefined && expires <= this.clock.now();
  }

  /** Promises and the collector report late, when the slot may have passed to another entry. */
  private isCurrent(ticket: Ticket): boolean {
    return this.tickets[ticket.slot] === ticket;
  }

  private evict(slot: number): void {
    const path = this.tickets[slot]?.path;
    if (path) this.remove(this.limits.weak ? strengthen(path) : path, slot);
  }

  private remove(path: Keys, slot: number): void {
    this.table.delete(path);
    this.release(this.tickets[slot]);
  }

  private release(ticket: Ticket | undefined): void {
    if (ticket === undefined || !this.isCurrent(ticket)) return;
    this.byUse.remove(ticket.slot);
    if (ticket.expires !== undefined) this.byExpiry?.remove(ticket.slot);
    this.tickets[ticket.slot] = undefined;
    this.freeSlots.push(ticket.slot);
    this.tally.size--;
  }
}
