export { load, run } from "./handlers.ts";
