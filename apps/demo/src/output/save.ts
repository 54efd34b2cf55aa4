import { accessSync, type BigIntStats, constants, fstatSync } from "node:fs";
import { destinationOf, replaceFile } from "@millrace/internal/files";
import { fileError } from "../input/input-error.ts";
import { locate, statOf } from "../input/user-file.ts";

export type Write = (text: string) => Promise<void>;

/** Whether standard output goes to this file. */
export function isOutputFile(file: BigIntStats | undefined): boolean {
  const { dev, ino } = fstatSync(1, { bigint: true });
  return file?.dev === dev && file.ino === ino;
}

/** Whether the name is "-", or leads to standard output as /dev/stdout does. */
export function isStandardOutput(name: string): boolean {
  return name === "-" || isOutputFile(statOf(name));
}

function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** Has `fill` write UTF-8 to standard output, or to a file that changes only if all goes well. */
export async function save(name: string, fill: (write: Write) => Promise<void>): Promise<void> {
  try {
    if (isStandardOutput(name)) {
      // The write's callback reports the error. Without a listener it would also crash the process.
      process.stdout.on("error", () => {});
      await fill(print);
    } else {
      const destination = destinationOf(locate(name));
      // Replacing a file needs only its folder to be writable, so a read-only file is refused here.
      if (destination.stats?.isFile()) accessSync(destination.path, constants.W_OK);
      await replaceFile(destination, (file) => fill((text) => file.writeFile(text)));
    }
  } catch (error) {
    const { code, errno } = error as NodeJS.ErrnoException;
    // The reader, such as `head`, has closed the pipe because it needs no more.
    if (code === "EPIPE") return;
    if (errno === undefined) throw error;
    throw fileError("write", name === "-" ? "standard output" : name, error);
  }
}

export function saveText(name: string, text: string): Promise<void> {
  return save(name, (write) => write(text));
}
