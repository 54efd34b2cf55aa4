// Bundles the report's page, with uPlot, into a module of strings. `report` imports that like any
// other module, so it reads no file at run time and survives being bundled again.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** @type {(path: string) => string} */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** @type {(text: string) => string} */
const hash = (text) => `sha256-${createHash("sha256").update(text).digest("base64")}`;

/** @type {(entry: string) => string} */
function bundle(entry) {
  const { outputFiles } = buildSync({
    entryPoints: [here(`src/report/page/${entry}`)],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    // uPlot reads only the language, and fails to load on one such as Linux's "en-US@posix".
    define: { navigator: '{ "language": "en-US" }' },
  });
  const { text } = outputFiles[0];
  if (/<!--|<\/(script|style)/i.test(text)) throw new Error(`${entry} cannot be inlined in HTML`);
  return text;
}

// A browser hashes the text after it has turned every line ending into a line feed.
const licence = readFileSync(new URL(import.meta.resolve("uplot/LICENSE")), "utf8").replaceAll(
  "\r",
  "",
);
const script = `/*! Includes uPlot, https://github.com/leeoniya/uPlot\n\n${licence}\n*/\n${bundle("main.ts")}`;
const style = bundle("style.css");

writeFileSync(
  here("src/report/internal/bundle.js"),
  Object.entries({ script, style, scriptHash: hash(script), styleHash: hash(style) })
    .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`)
    .join(""),
);
