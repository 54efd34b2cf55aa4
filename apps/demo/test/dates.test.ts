import fc from "fast-check";
import { DateTime } from "luxon";
import { describe, expect, it } from "vitest";
import { readTable } from "./read-table.ts";

/** Rows from dates such as "a|b|c", whose values count from 0. */
const rowsOf = (dates) => dates.split("|").map((date, index) => `${date};${index}`);
const read = (heading, rows, options) => readTable([`${heading};y`, ...rows], options);
const counting = (rows) => [...rows.keys()];

const SPELLINGS = [
  ["date", "2023-12-31|2024-01-01|2024-02-29"],
  ["date", "2023/12/31|2024/1/1|2024/2/29"],
  ["date", "31/12/2023|01/01/2024|13/01/2024"],
  ["date", "12/31/2023|1/1/2024|1/13/2024"],
  ["Buchungstag", "31.12.2023|1.1.2024|13.01.2024"],
  ["date", "31-12-2023|01-01-2024|13-01-2024"],
  ["date", "12/31/99|1/1/00|1/13/00"],
  ["date", "12/31/48|12/31/49|12/31/50|12/31/68|12/31/70"],
  ["date", "31-Dec-23|01-JAN-24|13-Jan-24"],
  ["date", "Dec 31, 2023|January 1st, 2024|Sept. 2, 2024"],
  ["Datum", "31. Dezember 2023|1. März 2024|1. Mai 2024"],
  ["fecha", "31 de diciembre de 2023|1 de enero de 2024|2 de abril de 2024"],
  ["日付", "2023年12月31日|2024年1月1日|2024年1月2日"],
  ["", "2023-12-31|2024-01-01|2024-01-02"],
  [
    "when",
    "Sun, 31 Dec 2023 23:00:00 GMT|Mon, 01 Jan 2024 01:00:00 +0100|Mon Jan 1 00:00:00 EST 2024",
  ],
  ["time", "2024-01-01T12:00:00+05:30|2024-01-01T07:00Z|2024-01-01 03:00:00-0500"],
  ["time", "2024-01-01 12:00 Europe/Paris|2024-01-01 07:00 America/New_York|2024-01-01 13:00 UTC"],
  ["time", "2024-01-01 00:00:00.0001|2024-01-01 00:00:00.0002|2024-01-01 00:00:00,5"],
  ["time", "1/13/2024 12:30 AM|1/13/2024 9 a.m.|1/13/2024 12:00 PM|1/13/2024 1:00:00\u202fpm"],
  ["time", "20240101T0900|20240101T100000Z|20240102T08"],
  ["time", "31/Jan/2024:09:00:00 +0000|31/Jan/2024:10:00:00 +0000|01/Feb/2024:08:00:00 +0000"],
  ["time", "31.01.2024 9.30|31.01.2024 10.15|01.02.2024 8.00"],
  ["month", "2011-11|2011-12|2012-01"],
  ["month", "11/2023|12/2023|01/2024"],
  ["month", "2023.11|2023.12|2024.01"],
  ["month", "Dec 2023|Jan 2024|February 2024"],
  ["month", "Nov-23|Dec-23|Jan-24"],
  ["month", "Nov-99|Dec-99|Jan-00"],
  ["period", "2023M12|2024M01|2024M02"],
  ["period", "202312|202401|202402"],
  ["quarter", "2023-Q4|2024Q1|2024 Q2"],
  ["quarter", "Q4 2023|Q1/24|2Q24"],
  ["period", "2023-H2|2024-H1|2024-H2"],
  ["week", "2020-W52|2020-W53|2021-W01"],
  ["Year", "1999|2000|2005"],
  ["season", "2010/11|2011/12|2012/13"],
  ["trade_date", "20231231|20240101|20240102"],
  ["date", "31122023|01012024|13012024"],
  ["timestamp", "202312312300|202401010000|202401010100"],
  ["timestamp", "999999999|1704067200|1704067200.5"],
  ["open_time", "1704067200000|1704067200001|1704153600000"],
  ["ts", "1704067200000000000|1704067201000000000|1704067202000000000"],
  ["Date", "45291|45291.5|45292"],
  ["Date;Time", "31/12/2023;11:00 PM|01/01/2024;9:00 AM|01/01/2024;1:00 PM"],
  ["Time;Date", "23:00;45291|09:00;45292|13:00;45292"],
  ["date;hour", "2024-01-01;23|2024-01-01;24|2024-01-02;1"],
  ["Year;Month", "2023;11|2023;12|2024;1"],
  ["Month;Year", "November;2023|December;2023|January;2024"],
  ["year;month;day;hour", "2023;12;31;23|2024;1;1;0|2024;1;1;1"],
  ["Year;Quarter", "2023;4|2024;1|2024;2"],
  ["Year;Period", "2023;M12|2024;M01|2024;M02"],
  ["time", "09:00|10:00|11:00"],
];

describe.each(SPELLINGS)("under %j, %s", (heading, dates) => {
  const rows = rowsOf(dates);

  it("give one series, whether oldest first, newest first or out of order", async () => {
    expect(await read(heading, rows)).toEqual({ values: counting(rows), notes: "" });
    expect(await read(heading, rows.toReversed())).toEqual({
      values: counting(rows),
      notes: expect.stringContaining("runs newest first"),
    });
    const dateOrder = /^12\/31\/\d\d\|/.test(dates) ? "month-first" : undefined;
    expect(await read(heading, [rows[1], rows[0], ...rows.slice(2)], { dateOrder })).toEqual({
      values: counting(rows),
      notes: expect.stringContaining("on line 3 follows"),
    });
  });
});

it.each([
  ["repeated dates", "date", "2024-01-01|2024-01-01|2024-01-02|2024-01-02|2024-01-03"],
  [
    "the end of summer time in Europe",
    "time",
    "2023-10-29 02:00|2023-10-29 02:30|2023-10-29 02:00|2023-10-29 02:30|2023-10-29 03:00",
  ],
  [
    "the same in America",
    "time",
    "11/5/2023 1:20 AM|11/5/2023 1:50 AM|11/5/2023 1:05 AM|11/5/2023 2:00 AM|11/13/2023 2:00 AM",
  ],
  ["times that pass midnight", "time", "22:00|23:00|00:00|01:00"],
  ["three readings a day", "time", "08:00|12:00|16:00|08:00|12:00|16:00"],
  ["months that pass New Year", "month", "Nov|Dec|Jan|Feb"],
  ["numbered months", "month", "11|12|1|2"],
  ["days without a year", "day", "Dec 30|Dec 31|Jan 1|Jan 2"],
  ["month ends without a year", "date", "Jan 31|Feb 28|Mar 31|Apr 30"],
  ["six digits", "date", "991230|991231|000101"],
  ["labelled weeks", "week", "Week 9|Week 10|Week 11"],
  ["numbered days", "day", "1|2|5"],
  ["decimal years", "year", "2023.75|2024|2024.25"],
])("reads %s in either direction", async (_, heading, dates) => {
  const rows = rowsOf(dates);
  expect(await read(heading, rows)).toEqual({ values: counting(rows), notes: "" });
  expect((await read(heading, rows.toReversed())).values).toEqual(counting(rows));
});

it.each([
  ["version", "1.2.10|1.2.9|1.1.30"],
  ["build", "1.2.10|1.1.30|1.2.9"],
  ["id", "20240103|20240102|20240101"],
  ["price", "2024|2023|2022"],
  ["year_built", "1990|1950|1970"],
  ["date of birth", "1990-01-01|1950-01-01|1970-01-01"],
  ["time", "45292|45100|45300"],
  ["time", "1900|2100|1800"],
  ["sales to date", "45292|45100|45300"],
  ["data", "45292|45100|45300"],
  ["n;cpu time", "1;1704067202|2;1704067200|3;1704067201"],
  ["car;year", "a;2019|b;2015|c;2019|d;2017"],
  ["lap time", "1:32|1:31|1:30"],
  ["size", "3/4|1/2|1/4"],
  ["name", "June|May|April"],
  ["day", "30|31|1|2"],
  ["day", "Mon|Tue|Wed"],
  ["date", "2024-01-01|2024-01-01|2024-01-01"],
  ["date;updated", "2024-01-01;2024-05-03|2024-01-02;2024-05-02|2024-01-03;2024-05-01"],
])("leaves the rows as they are under %j, %s", async (heading, dates) => {
  const rows = rowsOf(dates);
  const { values, notes } = await read(heading, rows);
  expect(values).toEqual(counting(rows));
  expect(notes).not.toMatch(/reverse|are sorted/);
});

it.each([
  [
    "one shop after another",
    "date",
    "2024-01-01|2024-01-02|2024-01-03|2024-01-01|2024-01-02|2024-01-03",
    'starts again: "2024-01-01" on line 5',
  ],
  [
    "a night shift",
    "date;time",
    "2024-01-01;22:00|2024-01-01;23:00|2024-01-01;00:00|2024-01-01;01:00",
    "starts again",
  ],
  [
    "a 12-hour clock",
    "time",
    "2024-01-01 11:00|2024-01-01 12:00|2024-01-01 01:00|2024-01-01 02:00",
    "starts again",
  ],
  ["a fiscal year", "year;month", "2024;11|2024;12|2024;1|2024;2", "starts again"],
  ["times in no order", "time", "09:10|17:45|08:05|16:20|07:00", "give each row its date"],
  [
    "dates that may be incidental",
    "n;shipped",
    "1;2024-01-05|2;2024-01-03|3;2024-01-09",
    "--date-column",
  ],
  [
    "a day that does not exist",
    "date",
    "2023-02-27|2023-02-30|2023-03-01",
    '"2023-02-30" in "date" is not a date like the others; such a row stays between its neighbours (line 3)',
  ],
  ["an unknown spelling", "date", "spring|summer|autumn", 'cannot read "date" as dates'],
])("keeps the order of %s, with a note", async (_, heading, dates, note) => {
  const rows = rowsOf(dates);
  expect(await read(heading, rows)).toEqual({
    values: counting(rows),
    notes: expect.stringContaining(note),
  });
});

describe("dates out of order", () => {
  const rows = rowsOf("2024-01-01|2024-01-03|2024-01-02|2024-01-05|2024-01-04|2024-01-06");

  it("are named by line", async () => {
    expect(await read("date", rows)).toEqual({
      values: [0, 2, 1, 4, 3, 5],
      notes:
        '"date" is out of order: "2024-01-02" on line 4 follows "2024-01-03" on line 3, and again on line 6; the rows are sorted by it, which --keep-order prevents',
    });
  });

  it("stay so with --keep-order", async () => {
    expect(await read("date", rows, { keepOrder: true })).toEqual({
      values: counting(rows),
      notes: "",
    });
  });

  it("are sorted by any numbers that --date-column names", async () => {
    expect((await read("step", rowsOf("2|1|3"), { dateColumn: "step" })).values).toEqual([1, 0, 2]);
  });

  it("are sorted by the day, not by the month beside it", async () => {
    const orders = rowsOf("2024;1;2024-01-20|2024;1;2024-01-15|2024;2;2024-02-01");
    expect((await read("year;month;order date", orders)).values).toEqual([1, 0, 2]);
  });

  it("cannot be sorted around a row without a date", async () => {
    const { values, notes } = await read("date", [...rows, "soon;7"]);
    expect(values).toEqual([...counting(rows), 7]);
    expect(notes).toMatch(/^line 8: "soon" in "date" is not a date.*keep the file's order$/);
  });

  it("are no clock change on a night without one", async () => {
    const night = rowsOf("2023-07-16 02:00|2023-07-16 02:30|2023-07-16 02:15|2023-07-16 02:45");
    expect((await read("time", night)).values).toEqual([0, 2, 1, 3]);
  });

  it("are sorted where only the years run newest first", async () => {
    expect((await read("year;month", rowsOf("2024;1|2024;2|2023;11|2023;12"))).values).toEqual([
      2, 3, 0, 1,
    ]);
  });
});

describe("dates that can be read in two ways", () => {
  it("need no choice where both give one order", async () => {
    expect(await read("date", rowsOf("01/01/2024|01/02/2024|01/03/2024"))).toEqual({
      values: [0, 1, 2],
      notes: "",
    });
  });

  it.each([
    ["11/01/2024|12/01/2024|01/02/2024|02/02/2024", "day-first"],
    ["01/11/2024|01/12/2024|02/01/2024|02/02/2024", "month-first"],
    ["24/01/30|24/01/31|24/02/01|24/02/02", "year-first"],
  ])("are read as the file is sorted, with a note: %s", async (dates, order) => {
    expect(await read("date", rowsOf(dates))).toEqual({
      values: [0, 1, 2, 3],
      notes: expect.stringContaining(`read "date" as ${order}`),
    });
  });

  it.each([
    ["01/12/2024|02/11/2024|03/10/2024", [2, 1, 0], [0, 1, 2]],
    ["02/03/2024|01/02/2024|03/01/2024|04/04/2024", [2, 1, 0, 3], [1, 0, 2, 3]],
  ])(
    "otherwise stay as they are until the order is given: %s",
    async (dates, dayFirst, monthFirst) => {
      const rows = rowsOf(dates);
      const { values, notes } = await read("date", rows);
      expect(values).toEqual(counting(rows));
      expect(notes).toMatch(
        /line 2: ".*" in "date" is ambiguous.*--date-order day-first or --date-order month-first/,
      );
      expect((await read("date", rows, { dateOrder: "day-first" })).values).toEqual(dayFirst);
      expect((await read("date", rows, { dateOrder: "month-first" })).values).toEqual(monthFirst);
    },
  );

  it("are not forced into an order that cannot read them", async () => {
    await expect(
      read("date", rowsOf("13/01/2024|14/01/2024"), { dateOrder: "month-first" }),
    ).rejects.toThrow('cannot read "date" as month-first dates');
  });
});

describe("several columns of dates", () => {
  const opposed = rowsOf("2024-01-01;2024-02-03|2024-01-02;2024-02-02|2024-01-03;2024-02-01");

  it("need a choice where they disagree", async () => {
    expect(await read("start date;end date", opposed)).toEqual({
      values: [0, 1, 2],
      notes: expect.stringContaining("choose one with --date-column"),
    });
    expect((await read("start date;end date", opposed, { dateColumn: "End Date" })).values).toEqual(
      [2, 1, 0],
    );
    await expect(read("a;b", opposed, { dateColumn: "c" })).rejects.toThrow(
      '--date-column can be "a", "b"',
    );
  });

  it("give way to the one by which a bank's statement is sorted", async () => {
    const statement = [
      "Transaction Date,Post Date,Description,Amount",
      '01/14/2024,01/17/2024,"CAFE, MAY 5",-4.50',
      "01/15/2024,01/16/2024,PAYROLL,2000.00",
      "01/12/2024,01/16/2024,RENT,-900.00",
      "01/13/2024,01/15/2024,BOOKS,-12.00",
    ];
    expect(await readTable(statement, { column: "amount" })).toEqual({
      values: [-12, -900, 2000, -4.5],
      notes: expect.stringContaining('"Post Date" runs newest first'),
    });
  });
});

it("reads any run of days in any format from its oldest, or asks how to and then does", () => {
  const formats = fc.constantFrom(
    ["yyyy-MM-dd"],
    ["yyyyMMdd"],
    ["X"],
    ["d MMMM yyyy"],
    ["dd/MM/yyyy", "day-first"],
    ["M/d/yy h:mm a", "month-first"],
    ["dd.MM.yy", "day-first"],
    ["dd-MMM-yy", "day-first"],
    ["yy-MM-dd", "year-first"],
  );
  const gaps = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 9, maxLength: 20 });
  return fc.assert(
    fc.asyncProperty(
      formats,
      fc.nat(15000),
      gaps,
      fc.boolean(),
      async ([format, dateOrder], start, gaps, newestFirst) => {
        let day = DateTime.utc(1985, { locale: "en" }).plus({ days: start });
        const rows = gaps.map((days, index) => {
          day = day.plus({ days });
          return `${day.toFormat(format)};${index}`;
        });
        const saved = newestFirst ? rows.toReversed() : rows;
        const first = await read("date", saved);
        const isAsked = dateOrder && first.notes.includes("is ambiguous");
        const { values } = isAsked ? await read("date", saved, { dateOrder }) : first;
        expect(values).toEqual(counting(rows));
      },
    ),
  );
});
