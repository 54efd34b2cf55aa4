/** What a task should read from `process` as it would on the main thread. */
interface Context {
  /** `process.argv` from its third item on. The second stays the thread's own, so no module takes itself for the program. */
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** This thread's context, as text that can be compared and sent. */
export function readContext(): string {
  return JSON.stringify({ args: process.argv.slice(2), env: process.env } satisfies Context);
}

let applied: Context | undefined;

/**
 * Takes on the caller's context. A thread starts with a copy of the environment, so only the caller's
 * later changes are made to it, and a variable that a task has set for itself stays.
 */
export function applyContext(text: string): void {
  const context: Context = JSON.parse(text);
  process.argv.splice(2, Infinity, ...context.args);
  const before = (applied ?? context).env;
  for (const name of Object.keys({ ...before, ...context.env })) {
    const value = context.env[name];
    if (value === before[name]) continue;
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  applied = context;
}
