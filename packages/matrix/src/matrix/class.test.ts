import { expect, test } from "vitest";
import { span } from "../index.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { arrayStorage } from "../internal/storage/array.ts";
import { toMatrix } from "./class.ts";

test("every method works over storage that is not flat, given only a driver", () => {
  const rows = [
    [1, 2],
    [3, 4],
  ];
  const driver = {
    read: (data, address) => data[address >> 1][address & 1],
    write: (data, address, value) => {
      data[address >> 1][address & 1] = value;
    },
    allocate: (_op, length) => arrayStorage(Array(length)),
  };
  const m = toMatrix({ storage: { data: rows, driver }, layout: rowMajor([2, 2]), writable: true });
  const column = m.select(span(), 1);
  column.set(1, 9);
  expect(rows[1]).toEqual([3, 9]);
  expect([m.get(1, 0), [...column], column.copy().toNested()]).toEqual([3, [2, 9], [2, 9]]);
});
