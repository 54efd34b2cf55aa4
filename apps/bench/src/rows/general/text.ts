import { add } from "../iter/sum/job.ts";
import { ARRAY_METHODS, atEachSize } from "./job/sizes.ts";

/** Makes its callbacks anew at each call, as arrow functions written inside a `pipe` are. */
type Steps = () => {
  f: (line: string) => string;
  keep: (line: string) => boolean;
  g: (line: string) => number;
};

const variants: Steps[] = [
  () => ({ f: (s) => s.trim(), keep: (s) => !s.startsWith("#"), g: (s) => s.length }),
  () => ({ f: (s) => s.slice(2), keep: (s) => s.includes("7"), g: (s) => s.indexOf("=") }),
  () => ({ f: (s) => s.trimEnd(), keep: (s) => s.length > 12, g: (s) => s.charCodeAt(3) }),
  () => ({ f: (s) => s.trimStart(), keep: (s) => s[0] === "k", g: (s) => s.lastIndexOf(" ") }),
  () => ({ f: (s) => s.slice(0, 6), keep: (s) => s !== "", g: (s) => s.length * 2 }),
  () => ({ f: (s) => s.substring(4), keep: (s) => s.endsWith(" "), g: (s) => s.indexOf("1") }),
  () => ({ f: (s) => s.slice(-4), keep: (s) => s < "5", g: (s) => s.charCodeAt(0) }),
];

export default atEachSize({
  name: "text",
  title: (count) => `trim, filter, length, sum over ${count} lines of text`,
  variants,
  item: (i) => (i % 4 === 0 ? `# note ${i % 1000}` : `  key${i % 100} = ${i % 977} `),
  input: (lines) => lines,
  millrace: async (steps) => {
    const { pipe } = await import("@millrace/core");
    const { map, filter, sum } = await import("@millrace/iter");
    return (lines) => {
      const { f, keep, g } = steps();
      return pipe(lines, map(f), filter(keep), map(g), sum());
    };
  },
  peers: {
    [ARRAY_METHODS]: (steps) => (lines) => {
      const { f, keep, g } = steps();
      return lines.map(f).filter(keep).map(g).reduce(add, 0);
    },
  },
});
