export { decorator } from "./decorator.ts";
export type { TraceEvent } from "./internal/reporting.ts";
export { trace } from "./trace.ts";
export { unwrap } from "./unwrap.ts";
export { wrap } from "./wrap.ts";
export type { Wrapped } from "./wrap.types.ts";
