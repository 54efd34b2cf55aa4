export { type QueueOptions, queue } from "./queue.ts";
export { type QueueWorker, type ServeOptions, serve } from "./serve.ts";
