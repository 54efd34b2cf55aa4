import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

const PROGRAM = `
  import * as iter from "@millrace/iter";
  const sequences = [
    iter.map(Math.abs)([0, -1, 2]),
    iter.range(3),
    iter.concat([0], [1, 2]),
    iter.reverse()([2, 1, 0]),
    iter.cartesian([0, 1, 2]),
    iter.zip([0, 1, 2]),
  ];
  const viaHelpers = (seq) => [...seq[Symbol.iterator]().map(Number).filter(Boolean)];
  console.log(sequences.map(viaHelpers).join(" "));
`;

it("a sequence's iterator has the host's iterator helpers", () => {
  // Node 20 has the first of them behind a flag.
  const flags = "Iterator" in globalThis ? [] : ["--harmony-iterator-helpers"];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, "--input-type=module", "-e", PROGRAM],
    {
      cwd: new URL("..", import.meta.url),
      encoding: "utf8",
    },
  );
  expect([stderr, stdout.trim()]).toEqual(["", Array(6).fill("1,2").join(" ")]);
});
