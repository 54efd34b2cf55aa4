import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { report } from "../../src/report/index.ts";
import { resultOf } from "./results.ts";

const cwd = fileURLToPath(new URL("../..", import.meta.url));

test.each([
  ["module", 'import { report, sweep } from "@millrace/sweep"'],
  ["commonjs", 'const { report, sweep } = require("@millrace/sweep")'],
])("the %s build gives the page that the source gives", (type, load) => {
  const program = `${load}; sweep(({ x }) => x, { x: [1, 2] }).then(report).then(console.log)`;
  const options = { cwd, encoding: "utf8" };
  const page = execFileSync(process.execPath, [`--input-type=${type}`, "-e", program], options);
  expect(page).toBe(`${report(resultOf({ x: [1, 2] }, ({ x }) => x))}\n`);
});
