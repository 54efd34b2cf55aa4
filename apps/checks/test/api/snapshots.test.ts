// After a change that you meant, `npm run api` updates the snapshots. For a new entry point, first
// add an empty one.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { entries } from "../../src/api/entries.ts";
import { apiReports } from "../../src/api/report.ts";

const reports = apiReports(entries);
const fileOf = (name) => `${name.replace("/", "-")}.api`;

// Outside CI vitest writes a missing snapshot, and it never notices one that is left over.
test("no entry point has come or gone", () => {
  const snapshots = readdirSync(new URL("snapshots", import.meta.url));
  expect([...reports.keys()].map(fileOf).sort()).toEqual(snapshots.sort());
});

test.each([...reports])("the API of %s is as its snapshot says", async (name, report) => {
  await expect(report).toMatchFileSnapshot(`snapshots/${fileOf(name)}`);
});

test("no name means two things, though iter/async mirrors iter", () => {
  const owners = new Map();
  for (const [entry, report] of reports) {
    // A name that is only passed on, as in `export { name }`, is the same thing. A default
    // export has no name.
    for (const [, name] of report.matchAll(/^export (?!default )(?:abstract )?\w+ (\w+)/gm)) {
      owners.set(name, new Set(owners.get(name)).add(entry.replace("iter/async", "iter")));
    }
  }
  expect(owners.get("map")).toEqual(new Set(["iter"]));
  expect([...owners].filter(([, places]) => places.size > 1)).toEqual([]);
});

test("a report changes with a type, even one that is not exported, and not with a comment", () => {
  const memo = entries.find(({ name }) => name === "memo");
  const text = readFileSync(memo.declarations, "utf8");
  const edits = {
    uncommented: text.replace(/\/\*\*.*?\*\/\s*/gs, ""),
    reworded: text.replace(/\/\*\*.*?\*\//gs, "/** Other words. @deprecated Or {@link more}. */"),
    retyped: text.replace("type AnyFunction = ", "type AnyFunction = new "),
  };
  const folder = mkdtempSync(join(tmpdir(), "millrace-edited-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(memo.folder, "package.json"), join(folder, "package.json"));
  const edited = apiReports(
    Object.entries(edits).map(([name, declared]) => {
      const declarations = join(folder, `${name}.d.ts`);
      writeFileSync(declarations, declared);
      return { name, folder, declarations };
    }),
  );
  expect(edited.get("uncommented")).toBe(reports.get("memo"));
  expect(edited.get("reworded")).toBe(reports.get("memo"));
  expect(edited.get("retyped")).not.toBe(reports.get("memo"));
});
