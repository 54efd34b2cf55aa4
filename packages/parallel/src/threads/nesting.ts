/** The key of a global function on a pool's threads, which throws unless a task is running. */
export const POOL_GUARD: unique symbol = /* @__PURE__ */ Symbol.for("millrace.poolGuard");

/** A module that used a pool as it loaded would do so again on each new thread, without end. */
export function checkMayOpenPool(): void {
  Reflect.get(globalThis, POOL_GUARD)?.();
}
