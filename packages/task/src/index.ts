/**
 * Gives a function a stable identity, so that it can be stored or sent.
 *
 * @module @millrace/task
 */

export { type Task, type TaskOptions, task } from "./identity/task.ts";
export { fingerprint } from "./keys/fingerprint.ts";
export { seedFrom } from "./keys/seed-from.ts";
export { fromPlan, type Plan, toPlan } from "./plans/plan.ts";
export { decodeValue } from "./values/decode-value.ts";
export { encodeValue } from "./values/encode-value.ts";
