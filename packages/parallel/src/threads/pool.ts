import type { Backend, Batch, Report } from "../executor/backend.ts";
import { onAbort } from "../internal/abort.ts";
import { Admission } from "./admission.ts";
import type { Loaded } from "./messages.ts";
import { checkMayOpenPool } from "./nesting.ts";
import { supervise } from "./supervise.ts";
import { Thread } from "./thread.ts";

/** How long an unwanted call has to finish by itself, which saves starting another thread. */
const GRACE_MS = 50;

/** What Node says of JavaScript that imports TypeScript, or leaves out extensions. */
const NEEDS_COMPILER = /^ERR_(UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_(DIR|TYPES))/;

/** A place for one thread. It starts one when there is work, and another if that ends. */
interface Seat {
  thread?: Thread;
  admission?: Admission | undefined;
}

/** Threads that each load one module, and run one batch at a time. */
export class ThreadPool implements Backend {
  readonly #seats: Seat[] = [];
  readonly #free: Seat[] = [];
  /** The batches that wait for a seat, the oldest first. */
  readonly #queue = new Set<(seat: Seat) => void>();
  #compiles: boolean;
  /** What the first thread loaded, which all later ones must match. */
  #first: Loaded | undefined;

  constructor(
    private readonly url: URL,
    readonly width: number,
  ) {
    this.#compiles = /\.([cm]?ts|[jt]sx)$/.test(url.pathname);
  }

  async submit(batch: Batch, report: Report, signal: AbortSignal): Promise<number> {
    checkMayOpenPool();
    const seat = await this.#takeSeat(signal);
    let grace: NodeJS.Timeout | undefined;
    const unlisten = onAbort(signal, () => {
      grace = setTimeout(() => seat.thread?.end(), GRACE_MS);
    });
    try {
      if (!seat.thread?.isAlive || !seat.admission) await this.#start(seat, signal);
      signal.throwIfAborted();
      const { thread, admission } = seat as { thread: Thread; admission: Admission };
      // It can never run anything, but its successor can if the edit is undone.
      if (admission.edited !== undefined) thread.end();
      admission.check(batch.op, batch.plan.tasks);
      return await supervise(thread, admission.aliases, batch, report, signal);
    } finally {
      unlisten();
      clearTimeout(grace);
      const [next] = this.#queue;
      if (next) next(seat);
      else this.#free.push(seat);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#seats.map(({ thread }) => thread?.end()));
  }

  #takeSeat(signal: AbortSignal): Seat | Promise<Seat> {
    const free = this.#free.pop();
    if (free) return free;
    if (this.#seats.length < this.width) {
      const seat: Seat = {};
      this.#seats.push(seat);
      return seat;
    }
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#queue.delete(sit);
        unlisten();
      };
      const sit = (seat: Seat): void => {
        leave();
        resolve(seat);
      };
      const unlisten = onAbort(signal, () => {
        leave();
        reject(signal.reason);
      });
      this.#queue.add(sit);
    });
  }

  async #start(seat: Seat, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const compiles = this.#compiles;
    const thread = new Thread();
    seat.thread = thread;
    seat.admission = undefined;
    try {
      const loaded = await thread.load(this.url.href, compiles);
      this.#first ??= loaded;
      seat.admission = new Admission(loaded, this.#first);
    } catch (cause) {
      const hasCrashed = !thread.isAlive;
      await thread.end();
      const { code, message } = Object(cause);
      if (hasCrashed) {
        throw new Error(`threads: the thread ended as it loaded ${this.url}: ${message}`, {
          cause,
        });
      }
      const isMissing = code === "MODULE_NOT_FOUND" || NEEDS_COMPILER.test(code);
      if (compiles || !isMissing) throw cause;
      this.#compiles = true;
      await this.#start(seat, signal);
    }
  }
}
