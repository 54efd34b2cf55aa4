/**
 * What a store or an executor needs to know about tasks.
 *
 * @module @millrace/task/extend
 */

export { Roster } from "../identity/roster.ts";
export { type TaskInfo, taskInfo } from "../identity/task-info.ts";
export { type KeyMaker, keyMaker } from "../keys/key-maker.ts";
export { findIn, tasksIn } from "../plans/find-in.ts";
export { IsolatedCalls } from "../plans/isolated-calls.ts";
export { type FindTask, readPlan } from "../plans/read-plan.ts";
export { packPlan, type WrittenPlan, writePlan } from "../plans/write-plan.ts";
export { encodeFor } from "../values/encode-value.ts";
export type { Packed } from "../values/internal/attachments.ts";
export { packFor, unpack } from "../values/pack.ts";
export { checkOptions } from "./check-options.ts";
