import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium as playwright } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { chromium, describeWith } from "../../../../.config/needs.ts";

const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
];

/** A suite whose tests open pages. Any error, warning or request from a page fails its test. */
export function describePages(name, define) {
  describeWith(chromium, name, (executablePath) => {
    let browser: Browser;
    let folder: string;
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "millrace-report-"));
      browser = await playwright.launch({ executablePath, args: OFFLINE });
    }, 60_000);
    afterAll(async () => {
      await browser?.close();
      rmSync(folder, { recursive: true });
    }, 60_000);

    define(async (html, width = 1280) => {
      const file = join(folder, "report.html");
      const url = pathToFileURL(file).href;
      writeFileSync(file, html);
      const page = await browser.newPage({ offline: true, viewport: { width, height: 1000 } });
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.stack));
      page.on("console", (message) => faults.push(message.text()));
      page.on("request", (request) => request.url() === url || faults.push(request.url()));
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      });
      await page.goto(url);
      await settle(page);
      return { page, faults, ...readers(page) };
    });
  });
}

function settle(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

function readers(page) {
  /** The point at these shares of the heat map's width and height, from its bottom left. */
  async function pointAt(across, up) {
    await settle(page);
    const { x, y, width, height } = await page.locator("#heat-map .u-over").boundingBox();
    return [x + across * width, y + (1 - up) * height];
  }
  return {
    pointAt,
    texts: (selector) => page.locator(selector).allTextContents(),
    choose: (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption(label),
    sortBy: (name) => page.locator("#cells th").getByText(name, { exact: true }).click(),
    rows: (section) =>
      page.$$eval(`${section} tbody tr`, (rows) =>
        rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
      ),
    async hover(across, up) {
      await page.mouse.move(...(await pointAt(across, up)));
      return page.textContent("#heat-map .readout");
    },
    async colourAt(across, up) {
      const point = await pointAt(across, up);
      return page.$eval(
        "#heat-map canvas",
        (canvas, [x, y]) => {
          const { left, top } = canvas.getBoundingClientRect();
          const copy = new OffscreenCanvas(1, 1).getContext("2d");
          copy.drawImage(canvas, Math.round(left - x), Math.round(top - y));
          return [...copy.getImageData(0, 0, 1, 1).data.slice(0, 3)];
        },
        point,
      );
    },
    /** How many pixels of the first line plot have the colour of its first line. */
    async lineInk() {
      await settle(page);
      return page.$eval("#lines canvas", (canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((red, i) => i % 4 === 0 && red < 9 && data[i + 2] > 170).length;
      });
    },
  };
}
