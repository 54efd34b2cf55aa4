import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { type FileHandle, open, rename } from "node:fs/promises";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import type { Destination } from "./destination.ts";

type Fill = (file: FileHandle) => Promise<void>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Has `fill` write a temporary file, which then takes the place, permissions and owner of the old
 * one. Whatever goes wrong, a reader finds either the old content or the new.
 */
export async function replaceFile({ path, stats }: Destination, fill: Fill): Promise<void> {
  // A device or a named pipe has no content to protect, and must not be turned into a file.
  if (stats && !stats.isFile()) return fillAndClose(await open(path, "w"), fill);

  await withDraft(dirname(path), async (draft) => {
    await fillAndClose(await open(draft, "wx", stats ? 0o600 : 0o666), async (file) => {
      await fill(file);
      if (stats) {
        // Only some users may change a file's owner. For the others, the file becomes their own.
        await file.chown(stats.uid, stats.gid).catch(() => {});
        await file.chmod(stats.mode & 0o777);
      }
      await file.sync();
    });
    await rename(draft, path);
  });
}

async function fillAndClose(file: FileHandle, fill: Fill): Promise<void> {
  try {
    await fill(file);
  } finally {
    await file.close();
  }
}

/** Calls `use` with the path of a temporary file, which is removed even if a signal ends the process. */
async function withDraft(folder: string, use: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(folder, `.millrace-${randomUUID()}.tmp`);
  const discard = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off("exit", discard);
    rmSync(draft, { force: true });
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // If the signal has another listener, that one decides whether the process ends.
    if (process.listenerCount(signal) > 1) return;
    discard();
    endBy(signal);
  };
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  process.on("exit", discard);
  await use(draft).finally(discard);
}

/** Ends the process as the signal would have, had it not been listened for. */
function endBy(signal: NodeJS.Signals): void {
  try {
    process.kill(process.pid, signal);
  } catch {
    // Windows reports a closed console as SIGHUP, but cannot send that signal.
    process.exit(128 + constants.signals[signal]);
  }
}
