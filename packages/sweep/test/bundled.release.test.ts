import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { scratchFile } from "./scratch.ts";

const PROGRAM = `
  import { sum } from "@millrace/iter";
  import { inline, threads } from "@millrace/parallel";
  import { sqliteStore } from "@millrace/store";
  const attempts = [
    inline().run(sum(), [[1, 2]]),
    threads("tasks.js").run(sum(), [[1, 2]]),
    sqliteStore(":memory:").list(),
  ];
  Promise.all(attempts.map((each) => each.catch((error) => error.message)))
    .then((outcomes) => console.log(JSON.stringify(outcomes)));`;

it.each([
  ["esm", "out.mjs"],
  ["cjs", "out.cjs"],
])("in a bundle (%s), what cannot work says to keep the packages external", (format, name) => {
  const outfile = join(dirname(scratchFile()), name);
  const stdin = { contents: PROGRAM, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  buildSync({ stdin, outfile, format, bundle: true, platform: "node", logLevel: "silent" });
  const advice = expect.stringContaining('Keep "@millrace/*" (or "millrace") external');
  const hasSqlite = process.getBuiltinModule("node:sqlite") !== undefined;
  const printed = execFileSync(process.execPath, [outfile], { encoding: "utf8" });
  expect(JSON.parse(printed)).toEqual([3, advice, hasSqlite ? [] : advice]);
});
