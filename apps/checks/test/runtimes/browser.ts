import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";

export const STRICT = "default-src 'none'; script-src 'self'";
export const TRUSTED_TYPES = `${STRICT}; require-trusted-types-for 'script'`;

/**
 * Starts Chromium for the length of the suite. The function that it gives runs one of the project's
 * scripts in a page with a Content-Security-Policy, and reads the JSON in the page's `output`.
 */
export function useBrowser(project: string, executablePath: string) {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  }, 60_000);
  afterAll(() => browser?.close(), 60_000);

  return async function visit(script, policy, query = "") {
    const server = createServer(({ url }, response) => {
      const [type, body] =
        url === "/page.js"
          ? ["text/javascript", readFileSync(join(project, script))]
          : ["text/html", '<!doctype html><script type="module" src="/page.js"></script>'];
      response.setHeader("Content-Type", `${type}; charset=utf-8`);
      response.setHeader("Content-Security-Policy", policy);
      response.end(body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const page = await browser.newPage();
    onTestFinished(() => page.close().finally(() => server.close()));
    const crashed = new Promise<never>((_resolve, reject) => page.on("pageerror", reject));
    const shown = page
      .goto(`http://127.0.0.1:${server.address().port}/${query}`)
      .then(() => page.textContent("output"));
    return JSON.parse(await Promise.race([shown, crashed]));
  };
}
