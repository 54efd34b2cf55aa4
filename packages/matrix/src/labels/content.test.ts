import { expect, it } from "vitest";
import { labelled, matrix } from "../index.ts";

const over = (label: unknown[]) => labelled(matrix([...label.keys()]), { label });

const symbol = Symbol("s");
const url = new URL("a:b");
function distinct() {
  const loop = [];
  loop.push(loop);
  return [
    ...[[8, 4], [4, 8], ["8", 4], [8n, 4], [[8], 4], [], {}, [NaN], [null], [undefined], "[8, 4]"],
    ...[{ a: 1, b: [2] }, { "a: 1, b": [2] }, { at: new Date(0) }, { at: new Date(1) }, loop],
    ...[{ f: Math.abs }, { f: Math.sign }, [url], [symbol], [Symbol.for("s")], { [symbol]: 1 }],
    ...[Uint8Array.of(8, 4), Int8Array.of(8, 4), new Set([8, 4]), new Map([[8, 4]]), /a/],
    ...[matrix([8, 4]), matrix([8, 4], [2, 1]), ..."ab".split("").map((end) => end.padStart(2e4))],
  ];
}

it("finds each label by an equal copy", () => {
  const table = over(distinct());
  expect(distinct().map((label) => table.get({ label }))).toEqual([...distinct().keys()]);
});

it("takes content in set and select too, whatever the order of keys", () => {
  const table = over([{ a: 1, b: 2 }, new Set([1, 2])]);
  table.set({ label: { b: 2, a: 1 } }, 7);
  expect(table.select({ label: new Set([2, 1]) }).get({})).toBe(1);
  expect(table.matrix.toFlat()).toEqual([7, 1]);
});

it("tells equal labels apart by identity, and refuses to guess between them", () => {
  const twins = [{ q: 1 }, { q: 1 }];
  expect(twins.map((label) => over(twins).get({ label }))).toEqual([0, 1]);
  expect(() => over(twins).get({ label: { q: 1 } })).toThrow("has 2 labels equal to { q: 1 }");
});

it("does not compare instances of a class, whose state may be hidden", () => {
  expect(() => over([url]).get({ label: new URL("a:c") })).toThrow("has no label URL {…}");
});

it("follows a label that is changed in place", () => {
  const label = [1];
  const table = over([label]);
  expect(table.get({ label: [1] })).toBe(0);
  label.push(2);
  expect(table.get({ label: [1, 2] })).toBe(0);
  expect(() => table.get({ label: [1] })).toThrow("has no label [1]");
});

it("prints labels in full", () => {
  const name = "a name that is longer than a cell may be";
  const table = over([[8, 4], { rate: 0.1 + 0.2, by: Math.abs }, name]);
  const all = `[[8, 4], { rate: 0.30000000000000004, by: [function abs] }, "${name}"]`;
  expect(() => table.get({ label: [8, 5] })).toThrow(`has no label [8, 5]; it has ${all}`);
  expect(String(table)).toContain(`label: ${all}`);
});
