export { type Late, late } from "./late.ts";
export { partial } from "./partial.ts";
export { partialNamed } from "./partial-named.ts";
export { _, type Placeholder } from "./placeholder.ts";
