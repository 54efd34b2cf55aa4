import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { list } from "../../harness/inputs.ts";
import { row } from "../../harness/row.ts";
import { cold } from "../../meters/cold.ts";
import { once, type Starter } from "./job/fresh.ts";

const COUNT = 500;

const FLAGS =
  "--noEmit --strict --skipLibCheck --target es2023 --module nodenext --typeRoots none".split(" ");

/** Each has a record type of its own, so that the checker cannot reuse its work on another. */
function pipeline(n: number, toArray: string): string {
  const steps = [
    `filter((row) => row.size${n} > ${n})`,
    `map((row) => ({ name: row.name, twice${n}: row.size${n} * 2 }))`,
    n % 2 === 0 ? `filter((row) => row.name !== "")` : `take(${n})`,
    `map((row) => row.twice${n} + row.name.length)`,
  ];
  const [end, type] = n % 3 === 0 ? [", sum()", "number"] : [toArray, "number[]"];
  return `export const f${n} = (rows: { name: string; size${n}: number }[]): ${type} =>
    pipe(rows, ${steps.join(", ")}${end});`;
}

/** Times a whole run of `tsc`, which must find no error. */
function checking(imports: string, toArray: string): Starter {
  const text = [imports, ...list(COUNT, (n) => pipeline(n, toArray))].join("\n");
  const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
  return () => () => {
    // Here, the file finds the packages that this app depends on.
    const folder = mkdtempSync(fileURLToPath(new URL("tsc-", import.meta.url)));
    try {
      const file = join(folder, "pipelines.ts");
      writeFileSync(file, text);
      const start = performance.now();
      const result = execFileSync(process.execPath, [tsc, ...FLAGS, file], { encoding: "utf8" });
      return { ns: (performance.now() - start) * 1e6, result };
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

export default row({
  ...once,
  name: "startup-tsc",
  title: `tsc on a file of ${COUNT} pipelines`,
  baseline: "remeda",
  targets: [{ meter: cold(3), ratio: 1 }],
  millrace: checking(
    `import { pipe } from "@millrace/core";
    import { filter, map, sum, take, toArray } from "@millrace/iter";`,
    ", toArray()",
  ),
  peers: { remeda: checking('import { filter, map, pipe, sum, take } from "remeda";', "") },
});
