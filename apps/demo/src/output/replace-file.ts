import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Where a chain of symbolic links ends, even if no file is there yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

async function withHandle(
  opening: Promise<FileHandle>,
  use: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const file = await opening;
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

/** Has `fill` write a file beside the old one, which it replaces only once it is complete. */
export async function replaceFile(
  path: string,
  fill: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe has no content to protect, and must stay what it is.
  if (old && !old.isFile()) return withHandle(open(path, "w"), fill);
  // Renaming would get round a file's being read-only.
  if (old) fs.accessSync(path, fs.constants.W_OK);

  const target = followLinks(path);
  const draft = join(dirname(target), `.millrace-${randomUUID()}.tmp`);
  const discard = (): void => fs.rmSync(draft, { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };

  for (const signal of SIGNALS) process.once(signal, onSignal);
  try {
    await withHandle(open(draft, "wx", old ? 0o600 : 0o666), async (file) => {
      await fill(file);
      if (old) {
        // Only some users may give a file away; for the others it becomes their own.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode & 0o777);
      }
      await file.sync();
    });
    fs.renameSync(draft, target);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
