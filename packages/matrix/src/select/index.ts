export { ellipsis, newAxis } from "./markers.ts";
export { type Span, span } from "./span.ts";
