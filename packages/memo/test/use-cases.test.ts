import { expect, it } from "vitest";
import { byValue, defaultMap, lazy, lazyGetter, lazyProps, memoize } from "../src/index.ts";

it("computes only if needed, then remembers", () => {
  const loaded: string[] = [];
  const load = (name: string) => loaded.push(name);
  lazy(load, "unused");
  const used = lazy(load, "used");
  expect([used(), used()]).toEqual([1, 1]);
  expect(loaded).toEqual(["used"]);
});

it.each([{}, { max: 3 }])("runs Fibonacci of 70 in 71 steps, with %o", (options) => {
  let runs = 0;
  const fib = memoize((n: number): number => {
    runs++;
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }, options);
  expect(fib(70)).toBe(190392490709135);
  expect(runs).toBe(71);
});

it("memoizes object arguments, with a bound", () => {
  const area = memoize((box: { w: number; h: number }) => box.w * box.h, { key: byValue, max: 1 });
  expect([area({ w: 2, h: 3 }), area({ h: 3, w: 2 }), area({ w: 1, h: 1 })]).toEqual([6, 6, 1]);
  expect(area.stats()).toEqual({ hits: 1, misses: 2, size: 1 });
});

it("computes only the properties that are read", () => {
  const loaded: string[] = [];
  const props = lazyProps({ used: () => loaded.push("used"), unused: () => loaded.push("unused") });
  class Report {
    @lazyGetter
    get total() {
      return loaded.push("total");
    }
  }
  const report = new Report();
  expect(loaded).toEqual([]);
  expect([props.used, props.used, report.total, report.total]).toEqual([1, 1, 2, 2]);
  expect(loaded).toEqual(["used", "total"]);
});

it("counts in three levels of maps", () => {
  const visits = defaultMap(() => defaultMap(() => defaultMap(() => 0)));
  for (const path of ["fr/paris/mon", "fr/paris/mon", "fr/paris/tue", "fr/lyon/mon"]) {
    const [country, city, day] = path.split("/");
    const days = visits.get(country).get(city);
    days.set(day, days.get(day) + 1);
  }
  expect([...visits.get("fr").get("paris")].flat()).toEqual(["mon", 2, "tue", 1]);
  expect(visits.get("fr").get("lyon").get("mon")).toBe(1);
  expect(visits.get("it").get("rome").get("mon")).toBe(0);
});
