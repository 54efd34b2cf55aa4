const TICK_MS = 100;

/**
 * A timeout that counts timer ticks and ignores the clock, so that time for which a task blocked
 * this thread is not blamed on Redis. Once it has expired, it calls `onExpiry` at every tick.
 */
export class Countdown {
  readonly timer: NodeJS.Timeout;
  #left: number;

  /** It starts again whenever `progress` gives a new number. */
  constructor(ms: number, onExpiry: () => void, progress: () => number = () => 0) {
    let seen = progress();
    this.#left = ms;
    this.timer = setInterval(() => {
      this.#left = seen === progress() ? this.#left - TICK_MS : ms;
      seen = progress();
      if (this.hasExpired) onExpiry();
    }, TICK_MS);
  }

  get hasExpired(): boolean {
    return this.#left <= 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
