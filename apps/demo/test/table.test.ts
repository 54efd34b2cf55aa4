import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { addTableOptions } from "../src/input/table/options.ts";
import { readColumn } from "../src/input/table/read-column.ts";

const folder = mkdtempSync(join(tmpdir(), "millrace-table-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(text, options = {}) {
  const file = join(folder, "in.csv");
  writeFileSync(file, text);
  return [...(await readColumn(file, { column: "y", ...options }))];
}

describe("the layout of a table", () => {
  it.each([
    ["semicolons", "x;y\n1,1;1,5\n2,2;2,5"],
    ["tabs and empty cells", 'x\tz\ty\n\t\t1.5\n"a"\t\t2.5'],
    ["pipes", "x | y\na | 1.5\nb | 2.5"],
    ["a declared delimiter", "sep=:\nx:y\na:1.5\nb:2.5"],
    ["quotes", '"x", "y"\n"a,""b""\nc", "1,5"\nd,"2,5"'],
    ["inch marks", 'x,y\n5" pipe,1.5\n6" pipe,2.5'],
    ["semicolons in a cell", "y,tags\n1.5,a;b\n2.5,c;d"],
    ["a title and metadata", "Sales, by day\nYear;2024\n\nx;y\na;1,5\nb;2,5"],
    ["a padded title", "Sales,,\n,,\nx,y,z\na,1.5,0\nb,2.5,0"],
    ["a title with stray quotes", '"Best" sales\n"open\nx,y\na,1.5\nb,2.5'],
    ["the column's name as a title", "Y\nSeries,y\nx,z,y\n7,8,1.5\n7,8,2.5"],
    ["the column's name in metadata", "Series,y\nRows,2\nx,z,y\n7,8,1.5\n7,8,2.5"],
    ["a Markdown fence", "```csv\nx,y\na,1.5\nb,2.5\n```"],
    ["empty rows", "\nx;y\n;\na;1,5\n \n;;;\nb;2,5\n,,\n\n"],
    ["closing delimiters", "x,y\na,1.5,\nb,2.5,"],
    ["remarks left out", "x,y,note\na,1.5\nb,2.5,late"],
    ["one column", "Sales, net\n\ny\n1,5\n,\n2,5"],
    ["one quoted column", '"y"\n"1,5"\n"2,5"'],
    ["an exact name beside a loose one", "Y,y\n0,1.5\n0,2.5"],
    ["totals as a category", "x,y\nTotal,1.5\nTotal,2.5"],
  ])("may have %s", async (_, text) => {
    expect(await read(text)).toEqual([1.5, 2.5]);
  });

  it.each([
    ["temp_max", "x, Temp Max \na,1\nb,2"],
    ["TempMax", "x,temp_max\na,1\nb,2"],
    ["net, kg", "net, kg\n1,0\n2,0"],
    ["2024", "x,2023,2024\na,2024,1\nb,6,2"],
  ])("finds the column %j", async (column, text) => {
    expect(await read(text, { column })).toEqual([1, 2]);
  });

  it.each([
    "Report\nYear,2024\na,b\nq,2\ny,3",
    "Report;\n\na;b\n1,5;2,5\n1,5;2,5",
    "a\tb\n1\t2",
    "a,b",
  ])("lists the real columns of %j", async (text) => {
    await expect(read(text)).rejects.toThrow(/has no column "y"; --column can be "a", "b"$/);
  });
});

describe("the numbers in a column", () => {
  it.each([
    ["1,234.5|2,000|7", [1234.5, 2000, 7]],
    ["1.234,5|2.000|7", [1234.5, 2000, 7]],
    ["1.234.567|2.000", [1234567, 2000]],
    ["0,125|2,125", [0.125, 2.125]],
    ["1 234,5|1\u00a0234|1\u202f234|1\u2009234", [1234.5, 1234, 1234, 1234]],
    ["1'234.5|1’234", [1234.5, 1234]],
    ["－１２．５", [-12.5]],
    ["12,34,567.5", [1234567.5]],
    ["−1|–2|(3)|4-|- 5|+6|(1,000.5)", [-1, -2, -3, -4, -5, 6, -1000.5]],
    ["1,234E+03|,5", [1234, 0.5]],
    ["$1.5|-$2|($3)|$-4|5 $", [1.5, -2, -3, -4, 5]],
    ['\'1|="2"', [1, 2]],
  ])("reads %s", async (cells, values) => {
    expect(await read(`x;y\n1;${cells.replaceAll("|", "\n1;")}`)).toEqual(values);
  });

  it.each([
    ["x,y\na,1.234", {}, 1.234],
    ["y\n1.234", {}, 1.234],
    ["x;y\n0,5;1.234", {}, 1234],
    ["x;y\n0.5;1.234", {}, 1.234],
    ["x;y\na;1,234", { decimal: "." }, 1234],
    ["x;y\na;1,234", { decimal: "," }, 1.234],
    ["x,y\na,1.234", { decimal: "," }, 1234],
  ])("settles %j with %j", async (text, options, value) => {
    expect(await read(text, options)).toEqual([value]);
  });

  it.each([
    "n/a",
    "0x10",
    "10²",
    "1e999",
    "Infinity",
    "-",
    "--1",
    "(-1)",
    "1,2,3",
    "12 34",
    "1,234 567",
  ])("refuses %j", async (cell) => {
    await expect(read(`x;y\na;${cell}`)).rejects.toThrow(
      `line 2: "y" must be a number, got "${cell}"`,
    );
  });
});

describe("a table that is in doubt", () => {
  it.each([
    ["\n,,\n", "in.csv is empty"],
    ["y,y\n1,2", 'line 1: more than one column matches "y": "y", "y"; rename one'],
    ["Y,y_\n1,2", '"Y", "y_"; give --column one of them exactly'],
    [
      "sep=;\nTitle\n\nx;y\na;5\nb;1,234",
      'line 6: "1,234" is ambiguous; add --decimal point to read it as 1234, or --decimal comma to read it as 1.234',
    ],
    ['x,y\na,"1,234"', 'line 2: "1,234" is ambiguous'],
    ["x;y\n2024.01;1.234", 'line 2: "1.234" is ambiguous'],
    ['x,y\n"0,5",1.234', 'line 2: "1.234" is ambiguous'],
    ["y\n987\n1.234", 'line 3: "1.234" is ambiguous'],
    ["y\n1,5\n2.5", 'line 3: "2.5" and "1,5" on line 2 use points and commas differently'],
    ["y\n$1\n€2", 'line 3: "€2" and "$1" on line 2 are in different currencies'],
    ["y\n5%", 'got "5%"; save the column without %'],
    ["x,y\n1,\n2,3", 'line 2: "y" is empty; fill it in or remove the row'],
    ['y\n1\n""\n2', 'line 3: "y" is empty'],
    ['x,y\r\n"a\r\nb",1\r\nc,?\r\n', 'line 4: "y" must be a number, got "?"'],
    ["x,y\na,1\nx,y\nb,2", 'line 3: "y" must be a number, got "y"'],
    ["x,y\na,1\nTotal,1", 'line 3: "Total" looks like a total; remove the row'],
    ["x,z,y\na,b,1\n,Summe:,1\nNote,,", 'line 3: "Summe:" looks like a total'],
    ["x,y\na,1\nb,2\nc,3\nd,4\n,10", 'line 6: "10" is the sum of the values above'],
    ["y\n1\n2\n3\n4\n10", 'line 6: "10" is the sum of the values above'],
    ["x,y\na,1\nb,1,234", 'line 3: "b,1,234" has 3 cells, but the header has 2; put quotes'],
    ["x,y\na,1,5\nb,2,5", 'line 2: "a,1,5" has 3 cells'],
    ["x,y,note\na,1,\nb,1,234,", 'line 3: "b,1,234," has 4 cells'],
    ["x,y,z\na,1,2\nb,3", 'line 3: "b,3" has 2 cells, but the header has 3; complete the row'],
    ['x,y\na,1\n"b,2\nc,3', "line 3: the quotes in"],
    ['x,y\na,1\n"b,2\n"c,3\nd,4', "line 3: the quotes in"],
  ])("%j is refused with its place and cause", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  it.each([
    ["y\n1\n1\n2\n4\n8", [1, 1, 2, 4, 8]],
    ["y\n128\n128\n256\n512\n1024", [128, 128, 256, 512, 1024]],
    ["y\n3\n-2\n4\n-1\n4", [3, -2, 4, -1, 4]],
    ["y,day\n1,May 1\n2,May 2\n3,May 3\n4,May 4\n10,May 5", [1, 2, 3, 4, 10]],
  ])("is not seen in %j, whose last value is a sum by chance", async (text, values) => {
    expect(await read(text)).toEqual(values);
  });

  it("is not forced into a decimal mark that cannot read it", async () => {
    await expect(read("y\n1.5", { decimal: "," })).rejects.toThrow(
      'line 2: "1.5" is not a number with --decimal comma',
    );
  });
});

it("takes a delimiter and a decimal mark by name", () => {
  const parse = (...args) =>
    addTableOptions(new Command().exitOverride().configureOutput({ writeErr() {} }))
      .parse(args, { from: "user" })
      .opts();
  expect(parse("--delimiter", "tab", "--decimal", ",")).toEqual({ delimiter: "\t", decimal: "," });
  expect(() => parse("--delimiter", "tabs")).toThrow("Use comma, semicolon, tab");
  expect(() => parse("--decimal", "x")).toThrow("Use point or comma");
});

describe("any mixture of styles", () => {
  const style = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    mark: fc.constantFrom(".", ","),
    group: fc.constantFrom("", "other mark", " ", "\u00a0", "\u202f", "'", "’"),
    negative: fc.constantFrom("-#", "−#", "(#)", "#-"),
    places: fc.integer({ min: 0, max: 4 }),
    name: fc.constantFrom("net_sales", "Net Sales", " NET_SALES "),
    title: fc.constantFrom([], ["Net sales"], ["Sales; all, by day", "", "Year: 2024"]),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    alone: fc.boolean(),
    declare: fc.boolean(),
    quoteAll: fc.boolean(),
    gaps: fc.boolean(),
  });
  const wholes = fc.array(fc.oneof(fc.integer(), fc.integer({ min: -9999, max: 999999 })), {
    minLength: 1,
    maxLength: 12,
  });

  function show(value, { mark, group, negative, places }) {
    const [whole, fraction] = Math.abs(value).toFixed(places).split(".");
    const separator = group === "other mark" ? ".,".replace(mark, "") : group;
    const text = whole.replace(/\B(?=(\d{3})+$)/g, separator) + (fraction ? mark + fraction : "");
    return value < 0 ? negative.replace("#", text) : text;
  }

  function save(values, style) {
    const { delimiter, name, title, end, alone, declare, quoteAll, gaps } = style;
    const splits = (cell) => (declare || !alone) && cell.includes(delimiter);
    const row = (...cells) =>
      cells
        .slice(alone ? 1 : 0)
        .map((cell) => (quoteAll || splits(cell) ? `"${cell}"` : cell))
        .join(delimiter);
    const gap = gaps ? ["", delimiter] : [];
    const rows = values.flatMap((value, day) => [row(`day ${day}`, show(value, style)), ...gap]);
    const declaration = declare ? [`sep=${delimiter}`] : [];
    return [...declaration, ...title, row("day", name), ...rows].join(end);
  }

  it("gives the values that were saved, or asks for the decimal mark and then gives them", () =>
    fc.assert(
      fc.asyncProperty(wholes, style, async (numbers, style) => {
        const values = numbers.map((number) => number / 10 ** style.places);
        const text = save(values, style);
        const cells = values.map((value) => show(value, style));
        const doubtful = cells.every((cell) => /^\D?\d{1,3}([.,]\d{3})?\D?$/.test(cell));
        // By rule, 1.234 in what may be plain CSV is a decimal.
        const isPlain = doubtful && style.mark === "," && (style.alone || style.delimiter === ",");

        const column = "net_sales";
        const told = () => read(text, { column, decimal: style.mark });
        expect(await told()).toEqual(values);
        if (isPlain && cells.some((cell) => cell.includes("."))) return;
        const detected = await read(text, { column }).catch((error) => {
          if (doubtful && error.message.includes("is ambiguous")) return told();
          throw error;
        });
        expect(detected).toEqual(values);
      }),
      { numRuns: 300 },
    ));
});
