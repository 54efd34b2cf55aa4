import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readColumn } from "../src/input/table/read-column.ts";

/** Reads the column "y" of a file with these lines. Gives its values, and the notes as one text. */
export async function readTable(lines, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "millrace-table-"));
  const file = join(folder, "in.csv");
  const notes = [];
  try {
    writeFileSync(file, lines.join("\n"));
    const values = await readColumn(file, { column: "y", ...options }, (note) => notes.push(note));
    return { values: [...values], notes: notes.join("\n") };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
