import { expectTypeOf, test } from "vitest";
import type { AllListed } from "./builders.types.ts";

type Module = { map: 1; take: 1; takeLast: 1 };

test("a module whose exports are all listed is accepted", () => {
  expectTypeOf<AllListed<Module, "\n  map take" | "takeLast">>().toEqualTypeOf<true>();
});

test("an export that is in no list is named, even if it is part of a listed name", () => {
  expectTypeOf<
    AllListed<Module, "map takeLast">
  >().toEqualTypeOf<"take is in no list of builders.ts">();
});
