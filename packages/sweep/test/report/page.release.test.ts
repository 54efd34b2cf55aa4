import { expect, test } from "vitest";
import { report } from "../../src/report/index.ts";
import { describePages } from "./browser.ts";
import { fail, resultOf, upTo } from "./results.ts";

const BRIGHT = [253, 231, 37];
const DARK = [68, 1, 84];
const RED = [229, 72, 77];
const GREY = [217, 221, 227];

const cube = resultOf(
  { a: [3, 1, 2], b: [1, 2], c: [1, 2] },
  ({ a, b, c }) => a * 100 + b * 10 + c,
);

describePages("the report's page", (open) => {
  test("counts the cells and ranks them either way", async () => {
    const { texts, rows, choose } = await open(report({ ...cube, computed: 5, cached: 7 }));
    expect(await texts("#counts li")).toEqual(["12 cells", "5 computed", "7 cached", "0 failed"]);
    expect((await rows("#best"))[0]).toEqual(["1", "1", "1", "1", "111"]);
    await choose("Best is", "highest");
    const values = (await rows("#best")).map((row) => Number(row[4]));
    expect(values).toEqual([322, 321, 312, 311, 222, 221, 212, 211, 122, 121]);
  });

  test("maps the chosen axes and slice, with numbers in rising order", async () => {
    const { page, texts, hover, choose, colourAt, pointAt } = await open(report(cube));
    expect([await colourAt(0.1, 0.1), await colourAt(0.9, 0.9)]).toEqual([BRIGHT, DARK]);
    expect(await hover(0.9, 0.1)).toBe("value = 311 at a = 3, b = 1, c = 1");
    await choose("c", "2");
    expect(await hover(0.5, 0.9)).toBe("value = 222 at a = 2, b = 2, c = 2");
    await choose("Across", "b");
    expect(await hover(0.1, 0.9)).toBe("value = 312 at a = 3, b = 1, c = 2");
    await choose("Up", "c");
    await choose("a", "2");
    await page.mouse.click(...(await pointAt(0.9, 0.1)));
    expect(await texts("#best .selected .value")).toEqual(["221"]);
    expect(await page.locator("#lines canvas").count()).toBe(3);
  });

  test("colours by rank, so that an outlier hides nothing", async () => {
    const result = resultOf({ x: [0, 1, 2], y: [0, 3] }, ({ x, y }) => (x + y === 5 ? 1e9 : x + y));
    const { colourAt, choose } = await open(report(result));
    expect(await colourAt(0.5, 0.9)).toEqual(BRIGHT);
    await choose("Colour", "by rank");
    expect(await colourAt(0.5, 0.9)).toEqual([65, 68, 135].map((n) => expect.closeTo(n, -1)));
  });

  test("tells failed, NaN and infinite cells apart, and ranks none of them", async () => {
    const cells = [2, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 1];
    const result = resultOf(
      { x: [0, 1, 2], y: [0, 3] },
      ({ x, y }) => cells[x + y] ?? fail(new Error("no")),
    );
    const { rows, sortBy, colourAt, texts } = await open(report(result));
    expect((await rows("#best")).map((row) => row[3])).toEqual(["1", "2"]);
    expect(await texts("#best .note")).toContain("Not ranked: 3 NaN or infinite cells.");
    expect([await colourAt(0.95, 0.9), await colourAt(0.4, 0.1)]).toEqual([RED, GREY]);
    const column = async () => (await rows("#cells")).map((row) => row[2]);
    await sortBy("value");
    expect(await column()).toEqual(["-Infinity", "1", "2", "Infinity", "NaN", "Error: no"]);
    await sortBy("value");
    expect(await column()).toEqual(["Infinity", "2", "1", "-Infinity", "NaN", "Error: no"]);
  });

  test("starts with the field and the goal that it was given", async () => {
    const result = resultOf({ n: [1, 3, 2] }, ({ n }) => ({ loss: -n, gain: 10 * n }));
    const { page, texts } = await open(report(result, { by: "gain", maximize: true }));
    expect(await texts("#best .value")).toEqual(["30", "20", "10"]);
    expect(await texts("#best .selected .value")).toEqual(["30"]);
    expect(await page.getByRole("combobox", { name: "Best is" }).inputValue()).toBe("highest");
  });

  test("lets the reader choose among the numeric fields of a record", async () => {
    const result = resultOf({ n: [1, 2] }, ({ n }) => ({ id: `r${n}`, loss: n, gain: -BigInt(n) }));
    const { rows, texts, choose } = await open(report(result));
    expect(await texts("[aria-label=Field] option")).toEqual(["loss", "gain"]);
    await choose("Field", "gain");
    expect((await rows("#best"))[0]).toEqual(["1", "2", "-2"]);
    expect((await rows("#cells"))[0]).toEqual(["1", "r1", "1", "-1"]);
  });

  test("lists results that are not numbers", async () => {
    const cycle = [];
    cycle.push(cycle);
    const cells = ["word", "12", null, undefined, new Map([[1, 2]]), cycle];
    const { rows, texts } = await open(report(resultOf({ i: upTo(6) }, ({ i }) => cells[i])));
    expect(await texts("h2")).toEqual(["Nothing to plot", "All cells"]);
    expect((await rows("#cells")).map((row) => row[1])).toEqual([
      "word",
      '"12"',
      "null",
      "–",
      "Map(1) { 1 => 2 }",
      "<ref *1> [ [Circular *1] ]",
    ]);
  });

  test("shows any kind of label, and fits a narrow window", async () => {
    const axes = {
      text: ["a rather long name for a model", ""],
      on: [true, false],
      day: [new Date("2024-02-01"), new Date("2024-01-01T06:30Z")],
      options: [{ depth: 1 }, { depth: 2 }],
      mixed: ["1", 1],
      fn: [Math.sin, Math.cos],
      sum: [0.1 + 0.2, 0.123456789],
    };
    const { page, rows } = await open(report(resultOf(axes, () => 1)), 360);
    expect((await rows("#cells"))[0].join("|")).toBe(
      "a rather long name for a model|true|2024-02-01|{ depth: 1 }|'1'|sin|0.3|1",
    );
    await page.locator("#cells").getByText("Last").click();
    expect((await rows("#cells")).at(-1).join("|")).toBe(
      "''|false|2024-01-01T06:30Z|{ depth: 2 }|1|cos|0.123456789|1",
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test.each([
    [{}, ["Best cells", "All cells"]],
    [{ x: [] }, ["Nothing to plot"]],
    [{ x: [1], y: [1] }, ["Best cells", "All cells"]],
    [{ x: [1, 2], y: [1] }, ["Best cells", "Along each axis", "All cells"]],
    [{ x: [1, 2], y: [1, 2] }, ["Best cells", "Heat map", "Along each axis", "All cells"]],
  ])("shows what suits the axes %j", async (axes, sections) => {
    const { texts } = await open(report(resultOf(axes, () => 0).values));
    expect(await texts("h2")).toEqual(sections);
  });

  test.each([
    [[-Number.MAX_VALUE, 0, Number.MAX_VALUE]],
    [[5e-324, 1e-323, 2e-323]],
    [[1e-40, 2e-40, 3e-40]],
    [[1, 1 + 2 ** -52, 1 + 2 ** -51]],
    [[1e16, 1e16 + 2, 1e16 + 4]],
  ])("plots the extreme numbers %j", async (x) => {
    const { lineInk, colourAt } = await open(report(resultOf({ x, y: [0, 1] }, ({ x }) => x)));
    expect([await colourAt(0.1, 0.9), await colourAt(0.9, 0.9)]).toEqual([BRIGHT, DARK]);
    expect(await lineInk()).toBeGreaterThan(200);
  });

  test("keeps hostile text as text", async () => {
    const text = '</title></script><!--<script><img src=x onerror="console.log(1)">\u2028$&amp;';
    const axes = { ["__proto__"]: [text, "__proto__"], [text]: ["constructor", text] };
    const result = resultOf(axes, (cell) =>
      cell[text] === text ? fail(new Error(text)) : { ["__proto__"]: 1, [`${text}!`]: text },
    );
    const { page, texts, rows } = await open(report(result, { title: text }));
    expect(await texts("title, h1")).toEqual([text, text]);
    expect(await texts("#cells th")).toEqual(["__proto__", text, "__proto__", `${text}!`]);
    expect((await rows("#cells")).slice(0, 2)).toEqual([
      [text, "constructor", "1", text],
      [text, text, `Error: ${text}`],
    ]);
    expect([await page.locator("img").count(), await page.locator("script").count()]).toEqual([
      0, 2,
    ]);
  });

  test("opens in a browser whose language is not a valid tag", async () => {
    const { page, lineInk } = await open(report(cube));
    await page.addInitScript(() =>
      Object.defineProperty(navigator, "language", { value: "en-US@posix" }),
    );
    await page.reload();
    expect(await lineInk()).toBeGreaterThan(200);
  });

  test("would not run a script that got into it", async () => {
    const html = report(cube).replace("<body>", "<body><script>window.ran = true</script>");
    const { page, faults } = await open(html);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(faults.splice(0)).toEqual([expect.stringContaining("Content Security Policy")]);
  });

  test("maps, zooms and groups the failures of 316 × 316 cells", async () => {
    const result = resultOf({ x: upTo(316), y: upTo(316) }, ({ x, y }) => {
      if (x >= 300) throw new RangeError(`diverged at step ${y}`);
      return x === 7 && y === 9 ? fail({ code: "odd" }) : x + y;
    });
    const { page, texts, rows, hover, pointAt, colourAt } = await open(report(result));
    expect(await texts("summary")).toEqual([
      "5,056 cellsRangeError: diverged at step 0 and the like",
      "1 cell{ code: 'odd' }",
    ]);
    expect((await rows("#failures details:last-child"))[0]).toEqual(["7", "9", "{ code: 'odd' }"]);
    expect(await colourAt(0.98, 0.5)).toEqual(RED);
    expect(await page.locator("*").count()).toBeLessThan(1000);

    await page.mouse.move(...(await pointAt(0.1, 0.1)));
    await page.mouse.down();
    await page.mouse.move(...(await pointAt(0.2, 0.2)), { steps: 3 });
    await page.mouse.up();
    expect(await hover(0.98, 0.98)).toMatch(/x = 6\d, y = 6\d$/);
    await page.mouse.dblclick(...(await pointAt(0.5, 0.5)));
    expect(await hover(0.98, 0.98)).toMatch(/x = 3\d\d, y = 3\d\d$/);
  });

  test("plots and sorts one axis of 100,000 labels", async () => {
    const result = resultOf({ n: upTo(100_000) }, ({ n }) => Math.abs(n - 76_543));
    const { page, rows, sortBy, lineInk } = await open(report(result));
    expect(await lineInk()).toBeGreaterThan(200);
    await sortBy("value");
    expect((await rows("#cells"))[0]).toEqual(["76543", "0"]);
    expect(await page.locator("*").count()).toBeLessThan(1000);
  });

  test("slices a long axis with a slider", async () => {
    const result = resultOf({ n: upTo(25_000), a: [0, 1], b: [0, 1] }, ({ n }) => n);
    const { page, choose, hover } = await open(report(result));
    await choose("Across", "b");
    await page.getByRole("slider", { name: "n" }).fill("12345");
    expect(await hover(0.9, 0.9)).toBe("value = 12345 at n = 12345, a = 1, b = 1");
  });
});
