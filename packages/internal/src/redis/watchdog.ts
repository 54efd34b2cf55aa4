import type { Socket } from "node:net";
import type { Redis } from "ioredis";

const TICK_MS = 100;
const MIN_PATIENCE_MS = 1000;
const MAX_PATIENCE_MS = 30_000;
/**
 * The end of a request waits in the buffers of the system and of any proxy, where its progress
 * cannot be seen. So a request is first given the time that it would take at this speed.
 */
const SLOW_BYTES_PER_MS = 500;
const MAX_SENDING_MS = 20_000;

interface Deadline {
  readonly limitMs: number;
  readonly onExpiry: () => void;
  /** Time spent without a connection, or on one that was then lost. It is never given back. */
  lostMs: number;
  /** Time since bytes last moved on the present connection. */
  silentMs: number;
}

interface SocketHandle {
  readonly writeQueueSize?: number;
  /** The TCP handle under a TLS one. */
  readonly _parent?: SocketHandle;
}

/** Changes whenever bytes arrive, or the system takes more of a write that did not fit at once. */
function trafficOf(socket: Socket | undefined): string {
  // No public property shows part of a write. Node's own socket timeout reads this one.
  const handle = (socket as { _handle?: SocketHandle } | undefined)?._handle;
  return `${socket?.bytesRead} ${(handle?._parent ?? handle)?.writeQueueSize}`;
}

function sendingMs(args: readonly unknown[]): number {
  const size = args.reduce<number>((sum, arg) => sum + (Object(arg).length ?? 0), 0);
  return Math.min(Math.floor(size / SLOW_BYTES_PER_MS), MAX_SENDING_MS);
}

/**
 * Times the wait for Redis, and closes a connection that has gone silent, so that a new one is tried
 * before the time is up. A transfer that is making progress may take as long as it needs.
 *
 * It counts timer ticks and ignores the clock, so that time for which a task blocked this thread is
 * not blamed on Redis. It runs only while it has a deadline, and never keeps the process alive.
 */
export class Watchdog {
  /** How long a connection may leave a command unanswered before it is closed. */
  readonly patienceMs: number;
  readonly #deadlines = new Set<Deadline>();
  #redis: Redis | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** The socket and its traffic at the last tick. */
  #socket: Socket | undefined;
  #traffic = "";
  #unansweredMs = 0;

  /** `blockingMs` is how long the client's commands block on purpose, which is not counted. */
  constructor(
    readonly timeoutMs: number,
    private readonly blockingMs = 0,
  ) {
    this.patienceMs = Math.min(Math.max(timeoutMs / 2, MIN_PATIENCE_MS), MAX_PATIENCE_MS);
  }

  /** Watches this client, in place of any earlier one. */
  watch(redis: Redis): void {
    this.#redis = redis;
  }

  /** Calls `onExpiry` when the time is up, unless the function that this returns is called first. */
  start(onExpiry: () => void, limitMs: number = this.timeoutMs): () => void {
    const deadline = { limitMs, onExpiry, lostMs: 0, silentMs: 0 };
    if (this.#deadlines.size === 0) {
      this.#socket = this.#redis?.stream;
      this.#traffic = trafficOf(this.#socket);
      this.#unansweredMs = 0;
      this.#timer = setInterval(() => this.#tick(), TICK_MS).unref();
    }
    this.#deadlines.add(deadline);
    return () => this.#stop(deadline);
  }

  #stop(deadline: Deadline): void {
    if (this.#deadlines.delete(deadline) && this.#deadlines.size === 0) clearInterval(this.#timer);
  }

  #tick(): void {
    const socket = this.#redis?.stream;
    const traffic = trafficOf(socket);
    const isOpen = socket === this.#socket && socket?.writable === true;
    const isReady = isOpen && this.#redis?.status === "ready";
    const hasMoved = traffic !== this.#traffic;
    [this.#socket, this.#traffic] = [socket, traffic];

    // Redis answers in order, so only the oldest command can be overdue.
    const oldest = isOpen ? this.#redis?.commandQueue.peekFront()?.command : undefined;
    this.#unansweredMs = oldest && !hasMoved ? this.#unansweredMs + TICK_MS : 0;
    const overdueMs = oldest ? this.#unansweredMs - this.blockingMs - sendingMs(oldest.args) : 0;

    for (const deadline of this.#deadlines) {
      if (!isReady) deadline.lostMs += deadline.silentMs + TICK_MS;
      if (!isReady || hasMoved) deadline.silentMs = 0;
      else if (!oldest || overdueMs > 0) deadline.silentMs += TICK_MS;
      if (deadline.lostMs + deadline.silentMs < deadline.limitMs) continue;
      this.#stop(deadline);
      deadline.onExpiry();
    }
    if (overdueMs >= this.patienceMs) closeAsSilent(socket, this.patienceMs);
  }
}

/** The socket's client reports the error, and connects again if it is one that does. */
export function closeAsSilent(socket: Socket | undefined, ms: number): void {
  socket?.destroy(new Error(`the connection was silent for ${ms} ms`));
}
