import { expectTypeOf, it } from "vitest";
import * as memo from "../index.ts";

// Vitest cannot parse a decorator with arguments once it has rewritten an imported name.
const { byValue, lazyGetter, memoized } = memo;

it("fits any method or getter, and infers the parameters of key", () => {
  const shared = memoized({ max: 1, key: byValue });
  class Shop {
    @memoized
    wrap<T>(item: T) {
      return [item];
    }
    @memoized({ key: (item) => expectTypeOf(item).toEqualTypeOf<{ id: number }>() })
    price(item: { id: number }, count = 1) {
      return item.id * count;
    }
    @shared
    static open(name: string) {
      return name;
    }
    @memoized()
    #tax(rate: number) {
      return rate;
    }
    @lazyGetter
    get total() {
      return this.#tax(1);
    }
  }
  expectTypeOf(new Shop().wrap("a")).toEqualTypeOf<string[]>();
  expectTypeOf(new Shop().total).toEqualTypeOf<number>();
});

it("refuses the wrong member, option or key", () => {
  class Wrong {
    // @ts-expect-error a getter is not a method
    @memoized
    get a() {
      return 1;
    }
    // @ts-expect-error a method is not a getter
    @lazyGetter
    b() {}
    // @ts-expect-error there is no such option
    @memoized({ maxAge: 1 })
    c() {}
    // @ts-expect-error the argument is text
    @memoized({ key: (n: number) => n })
    d(_: string) {}
  }
  expectTypeOf(Wrong).toBeConstructibleWith();
});
