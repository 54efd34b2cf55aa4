// The process in which one contender runs. The main program starts it and sends it a trial.
import type { Reply } from "./harness/isolate.ts";
import { runTrial, type Trial } from "./harness/trial.ts";

process.once("message", async (trial: Trial): Promise<void> => {
  const reply: Reply = await runTrial(trial).catch((error: unknown) => ({ error: String(error) }));
  // Exiting also ends any threads and timers that the contender left running.
  process.send?.(reply, () => process.exit());
});
