// What callers and workers say to each other.
//
// A caller keeps its batches and large plans in one hash, its desk, which expires unless the caller
// renews it. A BullMQ job is only a ticket that points there. So taking a batch off the desk cancels
// it, and the data of a caller that was killed goes away by itself. Replies come on a list, the
// caller's inbox, as BullMQ's events may be trimmed before they are read.
import type { Thrown } from "../../calls/errors.ts";

/** The name of every job. It changes whenever this protocol does. */
export const JOB_NAME = "millrace-1";
/** How long a desk and an inbox outlast their last use. */
export const LEASE_MS = 60_000;
/** How many times a call is started, or a lost job sent, before it is given up. */
export const MOST_TRIES = 3;

/** A job's data. */
export interface Ticket {
  readonly caller: string;
}

/** The head of a batch, which lies on the desk under its job's id. Its calls follow. */
export interface Order {
  readonly op: string;
  /** A short plan's text, or the field of the desk that holds a long one. */
  readonly plan: { readonly text: string } | { readonly field: string };
  /** JSON writes `Infinity` as `null`. */
  readonly timeout: number | null;
}

/** The head of a message in an inbox. Outcomes follow, for the calls that begin at `from`. */
export interface Receipt {
  readonly job: string;
  readonly from: number;
  /** Left out if more is to come. */
  readonly end?: Ending | undefined;
}

export type Ending = { readonly ms: number } | { readonly refusal: Thrown } | "lost";

export function keyOf(queue: string, kind: "desk" | "inbox" | "workers", caller = ""): string {
  return `bull:${queue}:millrace:${kind}${caller && `:${caller}`}`;
}

/** The field of a desk that tells which of a job's calls is running alone. */
export function markOf(job: string): string {
  return `${job}:running`;
}

/** Encoded values hold no line break, so they need not be escaped a second time. */
export function pack(head: Order | Receipt, lines: readonly string[] = []): string {
  return [JSON.stringify(head), ...lines].join("\n");
}

export function unpack<Head extends Order | Receipt>(text: string): [Head, string[]] {
  const lines = text.split("\n");
  return [JSON.parse(lines.shift() as string), lines];
}
