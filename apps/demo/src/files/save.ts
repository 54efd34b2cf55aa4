import { type BigIntStats, fstatSync } from "node:fs";
import { fileError } from "./input-error.ts";
import { replaceFile } from "./replace-file.ts";
import { locate, statOf } from "./user-file.ts";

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
      // Each write's callback gets the same fault.
      process.stdout.on("error", () => {});
      await fill(print);
    } else {
      await replaceFile(locate(name), (file) => fill((text) => file.writeFile(text)));
    }
  } catch (error) {
    const { code, errno } = error as NodeJS.ErrnoException;
    // A reader such as `head` has all that it wants.
    if (code === "EPIPE") return;
    if (errno === undefined) throw error;
    throw fileError("write", name === "-" ? "standard output" : name, error);
  }
}

export function saveText(name: string, text: string): Promise<void> {
  return save(name, (write) => write(text));
}
