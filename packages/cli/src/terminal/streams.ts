import type { Worker } from "node:worker_threads";
import { safe } from "./text.ts";

/** Node's advice on modules in a project without a `type`, which every thread would repeat. */
const TYPELESS = "MODULE_TYPELESS_PACKAGE_JSON";

/** What Node 22 says of its own SQLite, which the user did not choose and can do nothing about. */
const EXPERIMENTAL_SQLITE = "SQLite is an experimental feature";

let makeRoom: (() => void) | undefined;

/** Writes a line of results, to standard output. */
export function print(text: string): void {
  write(process.stdout, `${safe(text)}\n`);
}

/** Writes a line about the run, to standard error. */
export function tell(text: string): void {
  write(process.stderr, `${safe(text)}\n`);
}

/** Sets what must be taken off the screen before anything else is written. */
export function beforeWriting(clear: (() => void) | undefined): void {
  makeRoom = clear;
}

/** Makes a closed pipe harmless, and brings warnings and what threads print under `write`. */
export function manageStreams(onFailure: (error: Error) => void): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") onFailure(error);
  });
  process.on("worker", relay);
  // Under --no-warnings there is no listener.
  if (process.listenerCount("warning") === 0) return;
  process.removeAllListeners("warning").on("warning", (warning: NodeJS.ErrnoException) => {
    if (warning.code === TYPELESS || warning.message.startsWith(EXPERIMENTAL_SQLITE)) return;
    tell(`warning: ${warning.message}`);
  });
}

/** Resolves once all that was written has left the process. */
export async function flush(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write("", resolve));
  }
}

/** Node's own piping stops at a closed pipe, and a thread that prints would then wait for ever. */
function relay(thread: Worker): void {
  for (const name of ["stdout", "stderr"] as const) {
    thread[name].unpipe(process[name]).resume();
    thread[name].on("data", (chunk: Buffer) => {
      if (!chunk.includes(`[${TYPELESS}]`)) write(process[name], chunk);
    });
  }
}

function write(stream: NodeJS.WriteStream, chunk: string | Buffer): void {
  makeRoom?.();
  stream.write(chunk);
}
