import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { InputError, withFile } from "../files/input-error.ts";
import { locate } from "../files/user-file.ts";
import { replaceFile } from "./replace-file.ts";
import type { Lines } from "./steps.ts";
import { writeLines } from "./write-lines.ts";

function statOf(name: string): BigIntStats | undefined {
  try {
    return name === "-" ? fstatSync(0, { bigint: true }) : statSync(locate(name), { bigint: true });
  } catch {
    // The fault is reported when the file is used.
    return undefined;
  }
}

function isStandardOutput(file: BigIntStats | undefined): boolean {
  const { dev, ino } = fstatSync(1, { bigint: true });
  return file?.dev === dev && file.ino === ino;
}

function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

async function printLines(lines: Lines, input: string): Promise<void> {
  const source = statOf(input);
  // With `>>` the command would read its own output without end.
  if (source?.isFile() && isStandardOutput(source)) {
    throw new InputError("standard output is the input file; use --out to clean a file in place");
  }
  // Each write's callback gets the same fault.
  process.stdout.on("error", () => {});
  await writeLines(lines, print);
}

/** Writes the lines that come from `input` as UTF-8. For both names, "-" is the standard stream. */
export async function saveLines(lines: Lines, input: string, out: string): Promise<void> {
  try {
    if (out === "-" || isStandardOutput(statOf(out))) await printLines(lines, input);
    else
      await replaceFile(locate(out), (file) => writeLines(lines, (text) => file.writeFile(text)));
  } catch (error) {
    const { code, errno } = error as NodeJS.ErrnoException;
    // A reader such as `head` has all that it wants.
    if (code === "EPIPE") return;
    if (errno === undefined) throw error;
    withFile("write", out === "-" ? "standard output" : out, () => {
      throw error;
    });
  }
}
