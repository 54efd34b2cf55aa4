import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeNpy, encodeNpy } from "../src/npy/index.ts";

const folder = new URL("vectors/npy/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));
const cases = Object.entries(JSON.parse(read("expected.json")));
const readable = cases.filter(([, want]) => !want.refuse);

test("every file has an expected result", () => {
  const files = readdirSync(folder).filter((name) => name.endsWith(".npy"));
  expect(cases.map(([name]) => name).sort()).toEqual(files.sort());
});

test.each(readable)("%s gives NumPy's values", (name, { dtype, shape, data }) => {
  const cell = dtype === "bool" ? Boolean : dtype.endsWith("int64") ? BigInt : Number;
  const m = decodeNpy(read(name));
  expect(m.shape).toEqual(shape);
  expect(m.toFlat()).toEqual(data.map(cell));
  expect(decodeNpy(encodeNpy(m)).toFlat()).toEqual(data.map(cell));
});

test.each(readable.filter(([name]) => !/big-endian|fortran|version-[23]/.test(name)))(
  "%s is written back byte for byte",
  (name) => {
    expect(Buffer.from(encodeNpy(decodeNpy(read(name))))).toEqual(read(name));
  },
);

test.each(cases.filter(([, want]) => want.refuse))("%s is refused", (name, { refuse }) => {
  const cause = refuse.startsWith("truncated") ? refuse : refuse.split(" ")[0];
  expect(() => decodeNpy(read(name))).toThrow(new RegExp(`^decodeNpy: .*${cause}`, "i"));
});
