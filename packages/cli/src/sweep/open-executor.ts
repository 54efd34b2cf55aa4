import { type Executor, threads } from "@millrace/parallel";
import { UsageError } from "../exit.ts";
import { messageOf } from "../terminal/text.ts";
import type { SweepFlags } from "./options.ts";

/** Where the cells will run. Nothing is started or contacted until one has to. */
export async function openExecutor(path: string, flags: SweepFlags): Promise<Executor> {
  if (flags.queue === undefined) return threads(path, { size: flags.threads });
  try {
    const { queue } = await import("@millrace/parallel/bullmq");
    return queue({ url: flags.queue });
  } catch (error) {
    throw new UsageError(`--queue: ${messageOf(error).replace(/^queue: /, "")}`);
  }
}
