import { expect, test } from "vitest";
import { selectRows } from "./catalog.ts";

const entries = ["flow-call", "sum-flow-1k", "partial-call"].map((name) => ({ row: { name } }));
const select = (...filters) => selectRows(entries, filters).map(({ row }) => row.name);

test("selects the rows whose name contains any filter, once each and in order", () => {
  expect(select()).toEqual(["flow-call", "sum-flow-1k", "partial-call"]);
  expect(select("FLOW")).toEqual(["flow-call", "sum-flow-1k"]);
  expect(select("partial", "call")).toEqual(["flow-call", "partial-call"]);
});

test("a filter that matches nothing is refused, even beside one that matches", () => {
  expect(() => select("flow", "flwo")).toThrow(
    `No row's name contains "flwo". The rows are: flow-call, sum-flow-1k, partial-call`,
  );
});

test("a whole name selects that row alone", () => {
  const sizes = ["sum-10", "sum-100", "compiled-sum-10"].map((name) => ({ row: { name } }));
  expect(selectRows(sizes, ["sum-10"])).toEqual([sizes[0]]);
});
