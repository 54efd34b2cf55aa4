import { inline, threads } from "../src/index.ts";
import { executorContract, TASKS } from "./executor-contract.ts";

executorContract("inline", inline);
executorContract("threads", () => threads(TASKS, { size: 2 }));
