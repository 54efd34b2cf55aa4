const listenersBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` when the signal aborts. Returns a function that removes the listener. A signal's
 * listeners share one event listener, because Node warns of a leak when there are more than ten.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return () => {};
  const listeners = listenersBySignal.get(signal) ?? new Set();
  listenersBySignal.set(signal, listeners.add(listener));
  signal.addEventListener("abort", notifyListeners);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener("abort", notifyListeners);
  };
}

function notifyListeners(this: AbortSignal): void {
  for (const listener of listenersBySignal.get(this) ?? []) listener();
}

/**
 * Calls `cancel` with the reason when the caller's `signal` aborts or the executor is `closed`, and
 * throws that reason if either has already happened. Returns a function that stops listening.
 */
export function onCancel(
  op: string,
  signal: AbortSignal | undefined,
  closed: AbortSignal,
  cancel: (reason: unknown) => void,
): () => void {
  const closedError = (): Error => new Error(`${op}: the executor is closed`);
  if (signal?.aborted) throw signal.reason;
  if (closed.aborted) throw closedError();
  const unlistenSignal = onAbort(signal, () => cancel(signal?.reason));
  const unlistenClosed = onAbort(closed, () => cancel(closedError()));
  return () => {
    unlistenSignal();
    unlistenClosed();
  };
}
