import type { Worker } from "node:worker_threads";

/** How long threads are given to stop, before the process ends without them. */
const STOP_MS = 200;
const POLL_MS = 2;

const threads = new Set<Worker>();

/** Keeps the list of live threads that `endProcess` needs. */
export function trackThreads(): void {
  process.on("worker", (thread) => {
    threads.add(thread);
    thread.once("exit", () => threads.delete(thread));
  });
}

/**
 * Like `process.exit`, which waits for every thread and answers no signal meanwhile. This does not
 * wait for one that is held in a native call, where it cannot be stopped.
 */
export function endProcess(status?: number): never {
  if (status !== undefined) process.exitCode = status;
  // Added last, so that the other listeners have run.
  process.once("exit", () => {
    if (isAnyThreadHeld()) exitWithoutThreads(Number(process.exitCode ?? 0));
  });
  process.exit();
}

/** A thread is held if it has neither ended nor returned to its event loop after `STOP_MS`. */
function isAnyThreadHeld(): boolean {
  const idleTime = (thread: Worker): number => thread.performance.eventLoopUtilization().idle;
  let held = [...threads].map((thread) => ({ thread, idle: idleTime(thread) }));
  for (let waited = 0; waited < STOP_MS; waited += POLL_MS) {
    // A thread that is not running has no idle time above 0.
    held = held.filter(({ thread, idle }) => idle > 0 && idleTime(thread) === idle);
    if (held.length === 0) return false;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
  return true;
}

/** WASI's `proc_exit` is Node's only way to end with a chosen status and not wait for threads. */
function exitWithoutThreads(status: number): void {
  const { WASI } = process.getBuiltinModule("node:wasi");
  const wasi = new WASI({ version: "preview1", returnOnExit: false });
  const { Memory } = Reflect.get(globalThis, "WebAssembly");
  wasi.initialize({ exports: { memory: new Memory({ initial: 0 }) } });
  wasi.wasiImport.proc_exit(status);
}
