import { source } from "../../harness/source.ts";
import { iter } from "../iter/job/imports.ts";
import { arrayMethods, inlinePipe, type Steps } from "../iter/sum/job.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

const variants: Steps[] = [
  { f: "(s) => s.trim()", keep: '(s) => !s.startsWith("#")', g: "(s) => s.length" },
  { f: "(s) => s.slice(2)", keep: '(s) => s.includes("7")', g: '(s) => s.indexOf("=")' },
  { f: "(s) => s.trimEnd()", keep: "(s) => s.length > 12", g: "(s) => s.charCodeAt(3)" },
  { f: "(s) => s.trimStart()", keep: '(s) => s[0] === "k"', g: '(s) => s.lastIndexOf(" ")' },
  { f: "(s) => s.slice(0, 6)", keep: '(s) => s !== ""', g: "(s) => s.length * 2" },
  { f: "(s) => s.substring(4)", keep: '(s) => s.endsWith(" ")', g: '(s) => s.indexOf("1")' },
  { f: "(s) => s.slice(-4)", keep: '(s) => s < "5"', g: "(s) => s.charCodeAt(0)" },
];

const text = {
  variants,
  item: (i: number): string =>
    i % 4 === 0 ? `# note ${i % 1000}` : `  key${i % 100} = ${i % 977} `,
  input: (lines: string[]): string[] => lines,
};

export default [
  ...atEachSize({
    ...text,
    name: "text",
    title: (count) => `trim, filter, length, sum over ${count} lines of text`,
    millrace: inlinePipe,
    peers: { [ARRAY_METHODS]: arrayMethods },
  }),
  ...atEachSize({
    ...text,
    name: "longest",
    title: (count) => `filter, length, max over ${count} lines of text`,
    // Where no line is kept, `max` gives `undefined`.
    millrace: source(
      iter("filter", "map", "max"),
      ({ keep, g }: Steps) =>
        `(lines) => pipe(lines, filter(${keep}), map(${g}), max()) ?? -Infinity`,
    ),
    peers: {
      // `Math.max(...lengths)` overflows the stack on a long array.
      [ARRAY_METHODS]: source(
        {},
        ({ keep, g }: Steps) =>
          `(lines) => lines.filter(${keep}).map(${g}).reduce((a, b) => Math.max(a, b), -Infinity)`,
      ),
    },
  }),
];
