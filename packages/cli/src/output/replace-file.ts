import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { chmod, open, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { cannotWrite, destinationOf } from "./destination.ts";

/** The whole of a file, or its pieces, which are made only as they are written. */
export type Content = string | Uint8Array | Iterable<string>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Replaces a file in one step. Whatever goes wrong, a reader finds the old content or the new. */
export async function replaceFile(file: string, content: Content): Promise<void> {
  try {
    const { path, stats } = destinationOf(file);
    await withDraft(dirname(path), async (draft) => {
      const mode = stats ? stats.mode & 0o777 : 0o666;
      await writeDraft(draft, content, mode);
      // The umask may have taken away some of the old file's permissions.
      if (stats) await chmod(draft, mode);
      await rename(draft, path);
    });
  } catch (cause) {
    throw new Error(cannotWrite(file, cause), { cause });
  }
}

async function writeDraft(path: string, content: Content, mode: number): Promise<void> {
  const draft = await open(path, "wx", mode);
  try {
    await writeFile(draft, content);
    await draft.sync();
  } finally {
    await draft.close();
  }
}

/** Lends the name of a temporary file, which is removed even if a signal ends the process. */
async function withDraft(folder: string, use: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(folder, `.millrace-${randomUUID()}.tmp`);
  const discard = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off("exit", discard);
    rmSync(draft, { force: true });
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    // With another listener, it is for that one to decide whether the process ends.
    if (process.listenerCount(signal) > 1) return;
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  process.on("exit", discard);
  await use(draft).finally(discard);
}
