import type { Failure } from "../engine/promises.ts";

/** The little that is needed of a Node `EventEmitter`. */
export interface Emitter {
  on(event: string, listener: (error: unknown) => void): unknown;
  removeListener(event: string, listener: (error: unknown) => void): unknown;
}

const failures = /* @__PURE__ */ new WeakMap<Emitter, Failure | undefined>();

/** Keeps the first error of a stream that is not being read yet. Unheard, it would end the process. */
export function keepEarlyError(stream: Emitter): void {
  if (failures.has(stream)) return;
  failures.set(stream, undefined);
  const unlisten = listen(stream, {
    error: (error) => failures.set(stream, failures.get(stream) ?? { error }),
    close: () => unlisten(),
  });
}

export function earlyError(stream: Emitter): Failure | undefined {
  return failures.get(stream);
}

/** Adds the listeners, and gives a function that removes them. */
export function listen(
  emitter: Emitter,
  listeners: Record<string, (error: unknown) => void>,
): () => void {
  const entries = Object.entries(listeners);
  for (const [event, listener] of entries) emitter.on(event, listener);
  return () => {
    for (const [event, listener] of entries) emitter.removeListener(event, listener);
  };
}
