export { emitSite } from "./site.ts";
