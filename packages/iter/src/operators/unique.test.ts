import { expect, it } from "vitest";
import { unique } from "./unique.ts";

it("tells apart texts that are too long for a Set to hash", () => {
  const texts = [..."abacb"].map((letter) => letter.padStart(20_000));
  expect([...unique()(texts)].map((text) => text.trim())).toEqual(["a", "b", "c"]);
});
