// The private package depends on core, so core cannot list it in turn, and takes this part by path.
export { warnOfOptions } from "../../../internal/src/warnings/index.ts";
