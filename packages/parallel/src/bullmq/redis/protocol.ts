// What callers and workers send each other. Different releases must agree on them.
//
// A caller keeps its batches and large plans in one hash, its payloads, which expires unless the
// caller renews it. A BullMQ job only points into that hash. So deleting a batch cancels its job,
// and the data of a killed caller goes away by itself. Workers reply on a list of the caller's own,
// because BullMQ's events may be trimmed before they are read.
import type { Thrown } from "../../calls/errors.ts";

/** The name of every job. It changes whenever this protocol does. */
export const JOB_NAME = "millrace-1";
/** How long a caller's payloads and replies stay in Redis after their last use. */
export const TTL_MS = 55_000;
/** A job outlasts its payload, so that a worker can still finish with one whose caller was killed. */
export const JOB_TTL_MS = 60_000;
/** How many times a call is started, or a lost job is sent, before the call fails. */
export const MAX_ATTEMPTS = 3;

export interface JobData {
  readonly caller: string;
}

/** The first line of a batch, which is stored under its job's id. A line for each call follows. */
export interface BatchHeader {
  readonly op: string;
  /** A short plan's text, or the field of the payloads that holds a large one. */
  readonly plan: { readonly text: string } | { readonly field: string };
  /** JSON writes `Infinity` as `null`. */
  readonly timeout: number | null;
}

/** The first line of a reply. The outcomes of the calls from index `from` on follow, one a line. */
export interface ReplyHeader {
  readonly job: string;
  readonly from: number;
  /** Left out if more replies will follow. */
  readonly end?: JobEnd | undefined;
}

/** The job ran for `ms`, or the worker could run none of it, or it vanished from Redis. */
export type JobEnd = { readonly ms: number } | { readonly refusal: Thrown } | "lost";

/** The keys of a caller's hash of payloads and its list of replies. */
export type CallerKeys = Readonly<Record<"payloads" | "replies", string>>;

/** A key of the queue. BullMQ's own are `wait`, `active`, and one named by each job's id. */
export function queueKey(queue: string, name: string): string {
  return `bull:${queue}:${name}`;
}

export function callerKeys(queue: string, caller: string): CallerKeys {
  const prefix = queueKey(queue, "millrace");
  return { payloads: `${prefix}:desk:${caller}`, replies: `${prefix}:inbox:${caller}` };
}

/** The field of the payloads that holds the index of the running call, on a job's last attempt. */
export function runningField(job: string): string {
  return `${job}:running`;
}

/** Encoded values contain no line break, so the lines need no escaping. */
export function pack(header: BatchHeader | ReplyHeader, lines: readonly string[] = []): string {
  return [JSON.stringify(header), ...lines].join("\n");
}

export function unpack<Header extends BatchHeader | ReplyHeader>(text: string): [Header, string[]] {
  const lines = text.split("\n");
  return [JSON.parse(lines.shift() as string), lines];
}
