// The module that each thread loads. A thread runs only the tasks that it exports.
export { score } from "./forecast/score.ts";
