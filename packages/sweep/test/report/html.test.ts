import { readFileSync } from "node:fs";
import { labelled, zeros } from "@millrace/matrix";
import { memoryStore } from "@millrace/store";
import { task } from "@millrace/task";
import fc from "fast-check";
import { expect, test } from "vitest";
import { report, sweep } from "../../src/index.ts";
import { fail, resultOf, upTo } from "./results.ts";

const small = resultOf({ x: [1, 2] }, ({ x }) => x);
const dataOf = (html) => JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]);

test("the same result gives the same page", () => {
  expect(report(small)).toBe(report(small));
  expect(report(small)).toContain("<title>Sweep report</title>");
});

test("the page carries uPlot's licence", () => {
  const licence = readFileSync(
    new URL("../../node_modules/uplot/LICENSE", import.meta.url),
    "utf8",
  );
  expect(report(small)).toContain(licence.replaceAll("\r", ""));
});

test("no text adds markup, and all of it arrives", () => {
  const piece = fc.constantFrom("</script>", "<!--", "<script>", "$&", "$`", "\u2028", "\\", '"');
  const texts = fc.array(fc.oneof(piece, fc.string({ unit: "binary" })), { maxLength: 8 });
  const pageWith = (text) =>
    report(
      resultOf({ [text]: [text] }, () => fail(text)),
      { title: text },
    );
  const tags = pageWith("plain").split("<").length;
  fc.assert(
    fc.property(texts, (pieces) => {
      const text = `a${pieces.join("")}`;
      const html = pageWith(text);
      expect(html.split("<").length).toBe(tags);
      expect(dataOf(html)).toMatchObject({
        title: text,
        axes: [{ name: text, labels: [text] }],
        failures: [{ messages: [text] }],
      });
    }),
  );
});

test("fields past the fiftieth are left out and counted", () => {
  const record = Object.fromEntries(upTo(60).map((i) => [`f${i}`, i]));
  const { fields, fieldsLeftOut } = dataOf(report(resultOf({ x: [1] }, () => record)));
  expect([fields.length, fieldsLeftOut]).toEqual([50, 10]);
  const chosen = dataOf(
    report(
      resultOf({ x: [1] }, () => record),
      { by: "f57" },
    ),
  );
  expect([chosen.fields.length, chosen.fields.at(-1).name]).toEqual([50, "f57"]);
});

test("every failure is kept, however many kinds there are", () => {
  const result = resultOf({ n: upTo(100) }, ({ n }) => fail(new Error("x".repeat(n))));
  const { failures } = dataOf(report(result));
  expect(failures).toHaveLength(31);
  expect(failures.flatMap(({ cells }) => cells)).toEqual(upTo(100));
});

test("a stored sweep's failures are found by their date and object labels", async () => {
  const deep = task("deep", ({ options }) => (options.depth > 1 ? fail(new Error("deep")) : 0));
  const axes = { day: [new Date(0), new Date(1)], options: [{ depth: 1 }, { depth: 2 }] };
  const { failures } = dataOf(report(await sweep(deep, axes, { store: memoryStore() })));
  expect(failures).toMatchObject([{ cells: [1, 3], messages: ["Error: deep", "Error: deep"] }]);
});

test("a result too large for a page is refused with its count", () => {
  const values = labelled(zeros([2001, 1000]), { x: upTo(2001), y: upTo(1000) });
  expect(() => report(values)).toThrow(/at most 2000000 cells, got 2001000; pass a part/);
  expect(dataOf(report(values.select({ y: 0 }))).size).toBe(2001);
});

test("wrong arguments are refused by name", () => {
  for (const wrong of [undefined, null, 3, {}, Promise.resolve(small), { values: small.values }]) {
    expect(() => report(wrong)).toThrow(/^report: result must be the awaited result of sweep/);
  }
  expect(() => report(small, "Title")).toThrow(
    'report: options must be a record such as { title, by, maximize }, got "Title"',
  );
  expect(() => report(small, { maximise: true })).toThrow("one of title, by, maximize");
  expect(() => report(small, { maximize: "yes" })).toThrow("maximize must be true or false");
  expect(() =>
    report(
      resultOf({ x: [1] }, () => ({ id: "a", loss: 1 })),
      { by: "id" },
    ),
  ).toThrow(`report: by must be a field that holds numbers, one of [ 'loss' ], got "id"`);
  expect(() => report(small, { title: 3 })).toThrow("report: title must be a string, got 3");
  expect(() => report({ ...small, failures: [{ cell: { x: 9 }, error: "no" }] })).toThrow(
    "report: the failed cell { x: 9 } is not on the axes of values",
  );
});
