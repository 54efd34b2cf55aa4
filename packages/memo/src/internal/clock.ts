declare const performance: { now(): number };

/** The wall clock may lose this many milliseconds between two readings without being doubted. */
const TOLERANCE = 500;

/**
 * Measures elapsed time, and never runs backwards.
 *
 * It follows `Date.now()`, which fake timers control, and which goes on while the machine is
 * suspended. `performance.now()` may do neither, so it is used only when the wall clock was set back.
 */
export class Clock {
  private elapsed = 0;
  private wall: number = Date.now();
  private monotonic: number = performance.now();

  /** Milliseconds since the clock was made. */
  now(): number {
    const wall = Date.now();
    if (wall !== this.wall) this.advance(wall);
    return this.elapsed;
  }

  /** The time at which `duration` will have passed. */
  after(duration: number): number {
    const now = this.now();
    // Fake timers may have held the wall clock still until now, and that time must not count.
    this.monotonic = performance.now();
    return now + duration;
  }

  private advance(wall: number): void {
    const monotonic = performance.now();
    const byWall = wall - this.wall;
    const byMonotonic = monotonic - this.monotonic;
    const wasSetBack = byWall < 0 || byMonotonic - byWall > TOLERANCE;
    // A step back may hide a suspension, so it counts as time that has passed.
    this.elapsed += wasSetBack ? Math.max(Math.ceil(byMonotonic), -byWall) : byWall;
    this.wall = wall;
    this.monotonic = monotonic;
  }
}
