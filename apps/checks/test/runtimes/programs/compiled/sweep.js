import { pathToFileURL } from "node:url";
import { threads } from "@millrace/parallel";
import { sqliteStore } from "@millrace/store";
import { sweep } from "@millrace/sweep";
import { isCompiled, isCompiledOnThread, square } from "./tasks.js";

const [storeFile, taskModule] = process.argv.slice(2);
const store = sqliteStore(storeFile);
const executor = taskModule && threads(pathToFileURL(taskModule), { size: 1 });
const { values, computed } = await sweep(square, { n: [3, 9] }, { store, executor });
const compiled = { caller: isCompiled(), thread: await executor?.run(isCompiledOnThread, []) };
await Promise.all([store.close(), executor?.close()]);
console.log(JSON.stringify({ values: values.matrix.toNested(), computed, compiled }));
