import { memoryStore, sqliteStore } from "../src/index.ts";
import { storeContract } from "./support/contract.ts";
import { newPath } from "./support/files.ts";

storeContract("memoryStore", memoryStore);
storeContract("sqliteStore", () => sqliteStore(newPath()));
