export { MAX_LINE_BYTES, type ReadOptions, readLines } from "./read-lines.ts";
