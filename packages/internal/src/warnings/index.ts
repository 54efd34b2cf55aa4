export { warnOfOptions, warnOnce } from "./warn.ts";
