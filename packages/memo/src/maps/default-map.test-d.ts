import { expectTypeOf, it } from "vitest";
import { type DefaultMap, defaultMap } from "../index.ts";

it("is a Map whose get always gives a value", () => {
  const map = defaultMap((key: string) => key.length);
  expectTypeOf(map.get("a")).toEqualTypeOf<number>();
  expectTypeOf(map).toExtend<Map<string, number>>();
  // @ts-expect-error the keys are text
  map.get(1);
});

it("takes its types from an annotation", () => {
  const map: DefaultMap<string, DefaultMap<number, string[]>> = defaultMap(() =>
    defaultMap(() => []),
  );
  expectTypeOf(map.get("a").get(1)).toEqualTypeOf<string[]>();
});
