import { task } from "@millrace/task";
import { afterEach, expect, it, vi } from "vitest";
import { memoryStore } from "../memory/memory-store.ts";
import { persist } from "./persist.ts";

const HOUR = 3_600_000;

afterEach(() => vi.useRealTimers());

it.each([
  [20, HOUR, 2],
  [24 * HOUR, HOUR, 2],
  [20, 1000, 2],
  [HOUR, 5000, 1],
  [undefined, HOUR, 1],
])(
  "with a ttl of %s, a result dated %i ms ahead makes %i calls in all",
  async (ttl, ahead, all) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    let calls = 0;
    const count = task("count", () => ++calls);
    const stored = persist(count, { store: memoryStore(), ttl });
    await stored();
    vi.setSystemTime(Date.now() - ahead);
    expect([await stored(), await stored()]).toEqual([all, all]);
  },
);
