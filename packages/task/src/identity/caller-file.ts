import { fileURLToPath } from "node:url";

/** The path of the file that called `callee`, if it has one. */
export function callerFile(callee: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_error, [site]) => site?.getFileName();
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, callee);
    const name = holder.stack;
    if (typeof name !== "string") return undefined;
    return name.startsWith("file:") ? fileURLToPath(name) : name;
  } catch {
    // A hardened host freezes `Error`.
    return undefined;
  } finally {
    Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}
