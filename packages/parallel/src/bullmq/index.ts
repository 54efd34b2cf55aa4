/**
 * Runs tasks on many machines, through Redis.
 *
 * @module @millrace/parallel/bullmq
 */

export { type QueueOptions, queue } from "./queue.ts";
export { type QueueWorker, type ServeOptions, serve } from "./serve.ts";
