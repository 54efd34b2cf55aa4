// The gambler's ruin, by simulation on every core: npx tsx monte-carlo.ts
// Stop it with Ctrl-C and run it again, and it goes on from where it was.
import { range } from "@millrace/iter";
import { threads } from "@millrace/parallel";
import { sqliteStore } from "@millrace/store";
import { sweep } from "@millrace/sweep";
import { ruin } from "./ruin.ts";

const executor = threads(new URL("./ruin.ts", import.meta.url));
const store = sqliteStore(".millrace/monte-carlo.db");
const interruption = new AbortController();
process.once("SIGINT", () => interruption.abort());

try {
  const { values, computed, cached } = await sweep(
    ruin,
    { chance: [0.48, 0.5, 0.52], coins: [5, 10, 15], batch: range(40) },
    { executor, store, signal: interruption.signal },
  );
  for (const { chance, coins, value } of values.mean("batch").toRows()) {
    console.log(`chance ${chance}, ${coins} coins: ruined ${value.toFixed(3)}`);
  }
  console.log(`${computed} batches computed, ${cached} cached`);
} catch (error) {
  if (!interruption.signal.aborted) throw error;
  console.log("Stopped. The finished batches are saved.");
} finally {
  await executor.close();
  await store.close();
}
