import { describe, onTestFinished } from "vitest";
import type { Store } from "../../src/index.ts";
import { entryRules } from "./entry-rules.ts";
import { keyRules } from "./key-rules.ts";
import { persistRules } from "./persist-rules.ts";

/** What every store must do. `make` is called inside each test, and gives an empty store. */
export function storeContract(name: string, make: () => Store) {
  const open = () => {
    const store = make();
    onTestFinished(() => store.close());
    return store;
  };
  describe(`${name}: entries`, () => entryRules(open));
  describe(`${name}: persist`, () => persistRules(open));
  describe(`${name}: keys`, () => keyRules(open));
}
