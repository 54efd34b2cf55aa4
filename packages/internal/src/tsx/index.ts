// Apart from `modules`, so that a bundler does not find tsx among the imports of `threads`.
export { registerTsx } from "./register-tsx.ts";
