/** Each package has its own copy of this file, so what has been said is kept where all can see it. */
const SAID: unique symbol = /* @__PURE__ */ Symbol.for("millrace.warnings");

interface Host {
  [SAID]?: Set<string>;
  readonly process?: { emitWarning?(message: string): void };
  readonly console: { warn(message: string): void };
}

/** Gives a warning, unless it has been given before: as Node does, or else on the console. */
export function warnOnce(message: string): void {
  const host = globalThis as unknown as Host;
  host[SAID] ??= new Set();
  if (host[SAID].has(message)) return;
  host[SAID].add(message);
  if (host.process?.emitWarning) host.process.emitWarning(message);
  else host.console.warn(message);
}

/**
 * Warns of each option in a record that `op` has no use for. It is for functions that were released
 * ignoring their options, and so may not refuse them.
 *
 * Pass it the argument after the last parameter, as `arguments[n]`, which leaves the function's type
 * and `length` alone. Only a plain record counts, so the index and array that an array's `map` adds
 * pass in silence.
 */
export function warnOfOptions(op: string, options: unknown, advice?: string): void {
  // Every step of an inline pipeline calls this, so it is kept small enough for V8 to inline.
  if (options) warnOfEach(op, options, advice);
}

function warnOfEach(op: string, options: NonNullable<unknown>, advice = "Remove it"): void {
  if (typeof options !== "object") return;
  if (Object.getPrototypeOf(Object.getPrototypeOf(options) ?? options)) return;
  for (const name of Object.keys(options)) {
    warnOnce(`${op}: the option ${name} is ignored. ${advice}`);
  }
}
