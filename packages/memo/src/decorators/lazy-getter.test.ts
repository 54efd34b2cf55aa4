import { expect, it } from "vitest";
import { lazyGetter } from "./lazy-getter.ts";

class Box {
  #runs = 0;
  looping = true;

  @lazyGetter
  get #hidden() {
    return [++this.#runs];
  }

  get revealed() {
    return this.#hidden;
  }

  @lazyGetter
  static get shared() {
    return {};
  }

  @lazyGetter
  get flaky() {
    return ++this.#runs === 1 ? Promise.reject(new Error("down")) : Promise.resolve(this.#runs);
  }

  @lazyGetter
  get loop(): number {
    return this.looping ? this.loop : 1;
  }
}

it("computes once for each instance, though it is frozen and the getter private", () => {
  const box = Object.freeze(new Box());
  expect(box.revealed).toBe(box.revealed);
  expect(box.revealed).toEqual([1]);
  expect(new Box().revealed).not.toBe(box.revealed);
});

it("computes a static getter once for each class", () => {
  class Child extends Box {}
  expect(Box.shared).toBe(Box.shared);
  expect(Child.shared).not.toBe(Box.shared);
});

it("tries again after a rejection", async () => {
  const box = new Box();
  await expect(box.flaky).rejects.toThrow("down");
  expect([await box.flaky, await box.flaky]).toEqual([2, 2]);
});

it("names a cycle, and stays usable", () => {
  const box = new Box();
  expect(() => box.loop).toThrow(/^lazyGetter: .* cycle loop → loop$/);
  box.looping = false;
  expect(box.loop).toBe(1);
});

it("refuses anything but a standard getter", () => {
  expect(() => {
    class Wrong {
      @lazyGetter
      size() {}
    }
    return Wrong;
  }).toThrow("lazyGetter: must decorate a getter, got the method size; use @memoized");
  expect(() => lazyGetter({}, "size", {})).toThrow("turn off experimentalDecorators");
  expect(() => lazyGetter()).toThrow("must be written @lazyGetter before a getter");
});
