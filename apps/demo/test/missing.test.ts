import { expect, it } from "vitest";
import { readTable } from "./read-table.ts";

const fill = (table, options) =>
  readTable(table.split("|"), { missing: "interpolate", ...options });

it.each([
  "",
  "NA",
  "N/A",
  "n.a.",
  "null",
  "NULL",
  "#N/A",
  "NaN",
  "None",
  "-",
  "—",
  ".",
  "?",
  "\\N",
])("refuses %j with an offer to fill it, and then fills it", async (cell) => {
  const table = `x,y|a,1|b,${cell}|c,2`;
  await expect(readTable(table.split("|"))).rejects.toThrow(/line 3: .*--missing interpolate$/);
  expect(await fill(table)).toEqual({
    values: [1, 1.5, 2],
    notes: 'filled 1 missing cell of "y" by linear interpolation (line 3)',
  });
});

it.each([
  ["a run of cells", "y|0|NA|NA|6", [0, 2, 4, 6]],
  ["a decimal comma", "x;y|a;1,5|b;-|c;2,5", [1.5, 2, 2.5]],
  ["a weekend", "date,y|2024-01-12,0|2024-01-15,.|2024-01-16,8", [0, 6, 8]],
  ["the newest first", "date,y|2024-01-16,8|2024-01-15,.|2024-01-12,0", [0, 6, 8]],
  ["months", "date,y|2023-01-31,0|2023-02-28,|2023-03-31,8", [0, 4, 8]],
  ["a year left out", "year,y|2020,0|2021,|2024,8", [0, 2, 8]],
  [
    "a short day",
    "date,y|2024-03-09 00:00-05:00,0|2024-03-10 00:00-05:00,|2024-03-11 00:00-04:00,8",
    [0, 4, 8],
  ],
  ["midnight", "time,y|23:00,0|00:00,|03:00,8", [0, 2, 8]],
  ["a shared date", "date,y|2024-01-01,0|2024-01-01,|2024-01-05,8", [0, 4, 8]],
  ["dates that are even either way", "date,y|01/01/2024,0|01/02/2024,|01/03/2024,8", [0, 4, 8]],
])("interpolates with %s", async (_, table, values) => {
  expect((await fill(table)).values).toEqual(values);
});

it("leaves out the missing cells at the ends, and says so", async () => {
  expect(await fill("y|NA|1|NA|3|NA|NA")).toEqual({
    values: [1, 2, 3],
    notes: expect.stringContaining(
      'left out 3 missing cells of "y" at the start or end of the series (lines 2, 6, 7)',
    ),
  });
});

it("says that a blank line is not filled", async () => {
  expect(await fill("y|1||3")).toEqual({
    values: [1, 3],
    notes: expect.stringContaining("(line 3); write NA"),
  });
});

it.each([
  ["y|NA|NA", 'has no number in "y"'],
  ["y|1|1O|3", /got "1O"; correct it or remove the row$/],
  ["y|1|2|NA|3|4|10", "is the sum of the values above"],
  [
    "date,y|01/01/2024,0|01/02/2024,|02/02/2024,8",
    "the filled values depend on it; add --date-order",
  ],
])("still refuses %s", async (table, message) => {
  await expect(fill(table)).rejects.toThrow(message);
});
