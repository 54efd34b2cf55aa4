export { checkMilliseconds } from "./milliseconds.ts";
export { checkOptionNames } from "./options.ts";
