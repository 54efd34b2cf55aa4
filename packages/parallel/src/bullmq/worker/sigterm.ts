/** How long a process that has closed its workers is given to exit by itself. */
const EXIT_MS = 500;

const closers = /* @__PURE__ */ new Set<() => Promise<void>>();

/** Calls `close` on SIGTERM, until the function that this returns is called. */
export function onSigterm(close: () => Promise<void>): () => void {
  // Listen only once, so that a second signal ends the process immediately.
  if (closers.size === 0) process.prependOnceListener("SIGTERM", closeAll);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) process.off("SIGTERM", closeAll);
  };
}

async function closeAll(): Promise<void> {
  const isHandledElsewhere = process.listenerCount("SIGTERM") > 0;
  for (const result of await Promise.allSettled([...closers].map((close) => close()))) {
    if (result.status === "rejected") process.emitWarning(result.reason.message);
  }
  // A listener stops SIGTERM from ending the process, so send it again if other work keeps it alive.
  if (!isHandledElsewhere) setTimeout(() => process.kill(process.pid, "SIGTERM"), EXIT_MS).unref();
}
