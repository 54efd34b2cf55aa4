import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { newPath, openStore } from "./support/files.ts";
import { program } from "./support/programs.ts";

it("keeps the results of 500 functions in one database, for a new process in any locale", async () => {
  const path = newPath();
  // The program never closes its store, so this also shows that an open one lets it exit.
  const run = (record: object, locale: string): unknown => {
    const [node = "", ...args] = program("many-functions", path, JSON.stringify(record));
    const env = { ...process.env, LC_ALL: locale };
    return JSON.parse(execFileSync(node, args, { env, encoding: "utf8", timeout: 50_000 }));
  };
  // German sorts ä before z, and Swedish after it.
  expect(run({ z: 2, ä: 1 }, "de_DE.UTF-8")).toEqual({ runs: 500, total: 250_000 });
  expect(run({ ä: 1, z: 2 }, "sv_SE.UTF-8")).toEqual({ runs: 0, total: 250_000 });
  expect(await openStore(path).list()).toHaveLength(500);
});
