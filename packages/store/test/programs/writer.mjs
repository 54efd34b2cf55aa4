// Saves results `from` to `to`, and prints each number once its result has been acknowledged.
import { writeSync } from "node:fs";
import { persist, sqliteStore } from "@millrace/store";
import { page } from "./page.mjs";

const [path, from, to, mode] = process.argv.slice(2);

if (mode === "unprivileged" && process.getuid() === 0) {
  // Root may write to anything. The binding is loaded first, while it can still be read.
  await sqliteStore(":memory:").list();
  process.setuid(65534);
}
if (mode === "wait") {
  writeSync(1, "ready\n");
  await process.stdin.toArray();
}

const stored = persist(page, { store: sqliteStore(path) });
for (let n = Number(from); n < Number(to); n++) {
  if ((await stored(n)) !== page(n)) throw new Error(`wrong value for ${n}`);
  writeSync(1, `${n}\n`);
}
