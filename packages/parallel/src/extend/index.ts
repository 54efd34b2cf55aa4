export { runEach } from "../each/run-each.ts";
export type { Settled } from "../each/schedule.ts";
