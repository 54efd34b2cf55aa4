// Ending a thread. `terminate` interrupts JavaScript, but not a native call such as `execFileSync`, and
// until that call returns the process cannot exit. On Linux, /proc shows which child to kill to end it.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** How long to wait for a thread to exit, after which it is left to return from its native call. */
const EXIT_MS = 500;
const POLL_MS = 20;

const enders = /* @__PURE__ */ new Set<() => void>();

/** The operating system's id for the calling thread, or 0 where there is no /proc to ask. */
export function systemThreadId(): number {
  try {
    return Number(basename(readlinkSync("/proc/thread-self")));
  } catch {
    return 0;
  }
}

/** Waits a short while for a thread that has been told to terminate, and frees it from a child. */
export async function awaitExit(exit: Promise<void>, systemId: number): Promise<void> {
  const exited = exit.then(() => true);
  let hasKilled = false;
  for (let waited = 0; waited < EXIT_MS; waited += POLL_MS) {
    if (!hasKilled) hasKilled = killAwaitedChild(systemId);
    // A thread that is terminating keeps the process alive, so the timer need not.
    if (await Promise.race([exited, sleep(POLL_MS, false, { ref: false })])) return;
  }
}

/** Calls `end` if the process exits, until the function that this returns is called. */
export function onExit(end: () => void): () => void {
  if (enders.size === 0) process.on("exit", endAll);
  enders.add(end);
  return () => {
    enders.delete(end);
    if (enders.size === 0) process.off("exit", endAll);
  };
}

function endAll(): void {
  for (const end of enders) end();
}

/** Kills the child for which a terminated thread still waits, with its descendants, if there is one. */
function killAwaitedChild(systemId: number): boolean {
  const thread = `/proc/self/task/${systemId}`;
  // Terminating wakes the thread's event loop, so if it sleeps in a poll, that is `spawnSync`'s own.
  // Some kernels give 0 for every place of sleep.
  const isWaiting =
    /\) S /.test(read(`${thread}/stat`)) && /poll|^0$/.test(read(`${thread}/wchan`));
  const newest = isWaiting ? childrenOf(thread).at(-1) : undefined;
  if (newest === undefined) return false;
  // A shell's own children hold the same pipes, and the thread waits for those to close too.
  for (const pid of withDescendants(newest)) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It has ended by itself, or runs as another user.
    }
  }
  return true;
}

function withDescendants(pid: number): number[] {
  const threads = `/proc/${pid}/task`;
  try {
    const children = readdirSync(threads).flatMap((id) => childrenOf(`${threads}/${id}`));
    return [pid, ...children.flatMap(withDescendants)];
  } catch {
    return [];
  }
}

/** The processes that a thread has started, oldest first. */
function childrenOf(thread: string): number[] {
  return (read(`${thread}/children`).match(/\d+/g) ?? []).map(Number);
}

/** Gives no text for a thread that has ended, or on a system without /proc. */
function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
