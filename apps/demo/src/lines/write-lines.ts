import { forEach } from "@millrace/iter/async";
import type { Write } from "../output/save.ts";
import type { Lines } from "./steps.ts";

const BLOCK_LENGTH = 2 ** 16;

/**
 * Writes lines in blocks, and reads no further while one is being written. A short block goes out
 * as soon as the source pauses, so that `tail -f` can feed the command.
 */
export async function writeLines(lines: Lines, write: Write): Promise<void> {
  let block = "";
  let writing: Promise<void> | undefined;
  let onPause: NodeJS.Immediate | undefined;

  function flush(): void {
    clearImmediate(onPause);
    onPause = undefined;
    if (block === "") return;
    writing = write(block);
    block = "";
    // A fault is thrown where `writing` is awaited, which may be much later.
    writing.catch(() => {});
  }

  function add(line: string): Promise<void> | undefined {
    if (writing) {
      return writing.then(() => {
        writing = undefined;
        return add(line);
      });
    }
    block += `${line}\n`;
    if (block.length >= BLOCK_LENGTH) flush();
    else onPause ??= setImmediate(flush);
    return undefined;
  }

  try {
    await forEach(add)(lines);
  } finally {
    flush();
    await writing;
  }
}
