export { checkWritable } from "./check-writable.ts";
export { checkOutput, writeOutput } from "./output.ts";
export { replaceFile } from "./replace-file.ts";
export { labelsAt } from "./rows.ts";
