import { isContainer, isSame, partsOf, rebuild, type Samples, weightOf } from "./bound-data.ts";
import type { Callable } from "./read-plan.ts";

/** Data up to this weight is compared in full after every call. That takes a few microseconds. */
const SMALL_WEIGHT = 2000;
/** A container of more parts than this is treated as a whole, rather than searched for large parts. */
const MAX_SEARCHED_PARTS = 64;
const SAMPLE_SIZE = 6;
const MAX_SAMPLE_WEIGHT = 128;
/** Most tasks that change their data do so at once, so the first calls are always checked in full. */
const FIRST_CALLS = 8;
/** Large data is compared in full once calls have run for this many times as long as that takes. */
const WORK_PER_CHECK = 8;

const NONE: readonly never[] = [];

/**
 * Lets a series of calls share one copy of a function's bound data, yet gives only the outcomes of
 * calls that began with that data unchanged. It takes a function from `readPlan`, and never calls it.
 *
 * Call `fn`, one call at a time, and give each outcome to `finish`. The copy is then compared with
 * the original, and the parts that differ are replaced. Comparing large data would cost more than a
 * quick call, so there only a sample is compared each time, and outcomes are held until a full check.
 * If that finds a change, the held calls after the first are dropped, and must be made again. From
 * then on nothing is held. So the next call to make is always the number released plus `held`.
 *
 * @example
 * const pop = task("pop", (list: number[]) => list.pop());
 * const { text, tasks } = writePlan("run", partial(pop, [1, 2]));
 * const calls = new IsolatedCalls(readPlan("run", text, findIn("run", tasks)));
 * calls.finish(calls.fn()); // => [2]
 * calls.finish(calls.fn()); // => [2]
 */
export class IsolatedCalls<Outcome> {
  readonly #original: Callable;
  readonly #originalData: readonly object[];
  #fn: Callable;
  #data: readonly object[];
  /** The large parts of the original that no call has been seen to change. */
  readonly #samples = new Map<object, readonly number[]>();
  #held: Outcome[] = [];
  #calls = 0;
  #checkMs = 0;
  #checkedAt = 0;

  constructor(original: Callable) {
    this.#original = original;
    this.#originalData = dataOf(original);
    this.#fn = this.#originalData.length === 0 ? original : (copy(original) as Callable);
    this.#data = dataOf(this.#fn);
    this.#findLargeParts(this.#originalData, SMALL_WEIGHT);
  }

  /** The function for the next call. */
  get fn(): Callable {
    return this.#fn;
  }

  /** How many outcomes are waiting for a full check. */
  get held(): number {
    return this.#held.length;
  }

  /** The milliseconds that `flush` is expected to take. */
  get checkMs(): number {
    return this.#samples.size === 0 ? 0 : this.#checkMs;
  }

  /** Takes the outcome of the latest call, and releases those that are now known to be right, in order. */
  finish(outcome: Outcome): readonly Outcome[] {
    if (this.#data.length === 0) return [outcome];
    const large = this.#samples.size;
    this.#restore(this.#samples);
    if (large === 0) return [outcome];
    this.#held.push(outcome);
    const isDue =
      this.#samples.size < large ||
      ++this.#calls <= FIRST_CALLS ||
      performance.now() - this.#checkedAt >= WORK_PER_CHECK * this.#checkMs;
    return isDue ? this.#checkInFull(large) : NONE;
  }

  /** Releases the held outcomes that are right, and drops the others. */
  flush(): readonly Outcome[] {
    return this.#held.length === 0 ? NONE : this.#checkInFull(this.#samples.size);
  }

  /** `large` is how many large parts were thought unchanged when the held calls began. */
  #checkInFull(large: number): Outcome[] {
    const start = performance.now();
    this.#restore(undefined);
    this.#checkedAt = performance.now();
    this.#checkMs = this.#checkedAt - start;
    const held = this.#held;
    this.#held = [];
    if (this.#samples.size === large || held.length === 1) return held;
    this.#samples.clear();
    return held.slice(0, 1);
  }

  /** Changed parts become new objects, since a task may remember which ones it has already sorted. */
  #restore(samples: Samples | undefined): void {
    if (this.#originalData.every((part, i) => isSame(this.#data[i], part, samples))) return;
    const restore = (value: unknown, original: object): unknown => {
      if (isSame(value, original, samples)) return value;
      this.#samples.delete(original);
      const parts = isContainer(value) ? partsOf(value) : NONE;
      return rebuild(original, (part, i) => restore(parts[i], part));
    };
    this.#fn = restore(this.#fn, this.#original) as Callable;
    this.#data = dataOf(this.#fn);
  }

  /** Chooses samples for enough of the containers that the rest weigh about `limit`. */
  #findLargeParts(containers: readonly object[], limit: number): void {
    const heavy = containers.filter((each) => weightOf(each, limit) > limit);
    for (const container of heavy) {
      const parts = partsOf(container);
      if (parts.length > 0 && parts.length <= MAX_SEARCHED_PARTS && limit > MAX_SAMPLE_WEIGHT) {
        const inner = parts.filter(isContainer);
        this.#findLargeParts(inner, limit / Math.max(1, inner.length / 2) / heavy.length);
      } else {
        this.#samples.set(container, sampleOf(container));
      }
    }
  }
}

function copy(original: object): object {
  return rebuild(original, copy);
}

/** The containers among the arguments of a function's recipes. */
function dataOf(fn: object): object[] {
  if (!isContainer(fn)) return [];
  return partsOf(fn)
    .filter(isContainer)
    .flatMap((part) => (typeof part === "function" ? dataOf(part) : [part]));
}

/** Evenly spaced positions in a list, the two ends included. Other containers have no positions. */
function sampleOf(container: object): number[] {
  if (!Array.isArray(container) && !ArrayBuffer.isView(container)) return [];
  const list = container as unknown[];
  return Array.from({ length: SAMPLE_SIZE }, (_, i) =>
    Math.round((i * (list.length - 1)) / (SAMPLE_SIZE - 1)),
  ).filter((i) => weightOf(list[i], MAX_SAMPLE_WEIGHT) <= MAX_SAMPLE_WEIGHT);
}
