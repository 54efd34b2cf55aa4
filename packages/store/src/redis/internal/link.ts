import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import type { Address } from "./address.ts";
import { Connection, loadRedis } from "./connection.ts";
import { explain, isLoading, isRefusal } from "./faults.ts";

const PATIENCE_SECONDS = 10;
const TICK_MS = 250;
const RETRY_MS = 100;
/** A request that is too large makes Redis hang up every time. */
const MAX_HANG_UPS = 5;

/** Gets work through to Redis across lost connections, or says why it could not. */
export class Link {
  readonly #address: Address;
  readonly #calls = new Set<Promise<unknown>>();
  #connection: Connection | undefined;
  /** Goes up whenever Redis sends anything. */
  #answers = 0;
  #isClosed = false;

  constructor(address: Address) {
    this.#address = address;
  }

  /** `work` starts again on a new connection if its own is lost, so it must be safe to repeat. */
  async use<T>(action: string, work: (client: Redis) => Promise<T>): Promise<T> {
    const { shown } = this.#address;
    if (this.#isClosed) throw new Error(`redisStore: the store at ${shown} is closed`);
    const call = loadRedis().then((Client) =>
      this.#persevere(Client, work).catch((fault: unknown) => {
        throw new Error(`redisStore: cannot ${action} Redis at ${shown}: ${explain(fault)}`);
      }),
    );
    this.#calls.add(call);
    return call.finally(() => this.#calls.delete(call));
  }

  /** Lets the calls that have begun settle first. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.allSettled(this.#calls);
    this.#connection?.drop();
    this.#connection = undefined;
  }

  async #persevere<T>(Client: typeof Redis, work: (client: Redis) => Promise<T>): Promise<T> {
    let [answers, silentMs, hangUps] = [this.#answers, 0, 0];
    let lastFault = "";
    const isOverdue = (): boolean => silentMs >= PATIENCE_SECONDS * 1000;
    // Ticks are counted, not the clock, so a task that blocks this thread is not taken for silence.
    // This timer is also all that keeps the process alive.
    const watch = setInterval(() => {
      silentMs = answers === this.#answers ? silentMs + TICK_MS : 0;
      answers = this.#answers;
      if (isOverdue()) this.#connection?.drop();
    }, TICK_MS);

    try {
      for (; !isOverdue(); await sleep(RETRY_MS)) {
        const connection = this.#connect(Client);
        let wasReady = false;
        try {
          await connection.ready;
          wasReady = true;
          return await work(connection.client);
        } catch (fault) {
          if (isOverdue()) break;
          if (isRefusal(fault)) throw fault;
          if (wasReady && !isLoading(fault) && ++hangUps === MAX_HANG_UPS) throw fault;
          lastFault = ` (${explain(fault)})`;
        }
      }
      throw new Error(`it has not answered for ${PATIENCE_SECONDS} seconds${lastFault}`);
    } finally {
      clearInterval(watch);
    }
  }

  #connect(Client: typeof Redis): Connection {
    if (this.#connection && !this.#connection.isLost) return this.#connection;
    this.#connection?.drop();
    this.#connection = new Connection(Client, this.#address.url, () => this.#answers++);
    return this.#connection;
  }
}
