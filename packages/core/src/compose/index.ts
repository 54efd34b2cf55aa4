export { type Chain, chain } from "./chain.ts";
export { compile } from "./compile.ts";
export { compose } from "./compose.ts";
export { flow } from "./flow.ts";
export { flowAsync } from "./flow-async.ts";
export { pipe } from "./pipe.ts";
export { pipeAsync } from "./pipe-async.ts";
