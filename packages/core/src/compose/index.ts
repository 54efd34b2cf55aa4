export { compose } from "./compose.ts";
export { flow } from "./flow.ts";
export { pipe } from "./pipe.ts";
