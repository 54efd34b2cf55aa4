import { statSync } from "node:fs";
import { task } from "@millrace/task";
import { expect, it } from "vitest";
import { persist } from "../src/index.ts";
import { Connection } from "../src/sqlite/connection.ts";
import { newPath, openStore } from "./support/files.ts";

const padding = task("padding", (length: number) => "x".repeat(length));

it("prunes under another's read, warns, and shrinks later", { timeout: 20_000 }, async () => {
  const path = newPath();
  const first = openStore(path);
  await persist(padding, { store: first })(1_000_000);
  await first.close();
  const reader = new Connection(path);
  reader.exec("BEGIN; SELECT count(*) FROM results");

  const store = openStore(path);
  const warned = new Promise((resolve) => {
    process.on("warning", function listen(warning) {
      if (warning.code !== "MILLRACE_STORE_NOT_SHRUNK") return;
      process.off("warning", listen);
      resolve(warning.message);
    });
  });
  expect(await store.prune({ maxBytes: 0 })).toMatchObject({ count: 1 });
  expect(await warned).toContain(`${path} did not shrink`);
  expect(statSync(path).size).toBeGreaterThan(1_000_000);

  reader.close();
  await store.close();
  expect(statSync(path).size).toBeLessThan(100_000);
});
