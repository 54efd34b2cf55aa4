/** How long a process that has closed its workers has to end by itself. */
const EXIT_MS = 500;

const closers = /* @__PURE__ */ new Set<() => Promise<void>>();

/** Calls `close` on SIGTERM, until the function that this returns is called. */
export function onSigterm(close: () => Promise<void>): () => void {
  // Only once, so that a second signal ends the process at once.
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
  // Listening took away the signal's usual effect, which a process with other work still needs.
  if (!isHandledElsewhere) setTimeout(() => process.kill(process.pid, "SIGTERM"), EXIT_MS).unref();
}
