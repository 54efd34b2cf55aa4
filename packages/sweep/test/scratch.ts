import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** The path of a database that does not exist yet, and is removed after the test. */
export function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "millrace-sweep-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "results.db");
}
