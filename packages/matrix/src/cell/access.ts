// biome-ignore-all lint/complexity/noArguments: a rest parameter would be an array made on every call
//
// `get` and `set` for each usual number of axes. They are alike on purpose: where the engine does not
// inline them, one pair shared by all matrices takes three times as long. Each reads `this` before any
// branch, past which the engine forgets its class.
import type { Driver } from "../internal/storage/storage.ts";
import type { Locator } from "./locator.ts";

/** What `get` and `set` need of a matrix. */
interface Cells extends Pick<Driver<unknown>, "read" | "write"> {
  readonly locator: Locator;
}

interface Access {
  get(this: Cells, ...position: unknown[]): unknown;
  set(this: Cells, ...positionAndValue: unknown[]): void;
}

const oneAxis: Access = {
  get(a) {
    const { locator: at, read } = this;
    const address = at.locate1(arguments.length, a);
    return read(at.data, address < 0 ? at.toGet(...arguments) | 0 : address);
  },
  set(a) {
    const { locator: at, write } = this;
    const count = arguments.length - 1;
    const address = at.locate1(count, a);
    write(at.data, address < 0 ? at.toSet(...arguments) | 0 : address, arguments[count]);
  },
};

const twoAxes: Access = {
  get(a, b) {
    const { locator: at, read } = this;
    const address = at.locate2(arguments.length, a, b);
    return read(at.data, address < 0 ? at.toGet(...arguments) | 0 : address);
  },
  set(a, b) {
    const { locator: at, write } = this;
    const count = arguments.length - 1;
    const address = at.locate2(count, a, b);
    write(at.data, address < 0 ? at.toSet(...arguments) | 0 : address, arguments[count]);
  },
};

const threeAxes: Access = {
  get(a, b, c) {
    const { locator: at, read } = this;
    const address = at.locate3(arguments.length, a, b, c);
    return read(at.data, address < 0 ? at.toGet(...arguments) | 0 : address);
  },
  set(a, b, c) {
    const { locator: at, write } = this;
    const count = arguments.length - 1;
    const address = at.locate3(count, a, b, c);
    write(at.data, address < 0 ? at.toSet(...arguments) | 0 : address, arguments[count]);
  },
};

const fourAxes: Access = {
  get(a, b, c, d) {
    const { locator: at, read } = this;
    const address = at.locate4(arguments.length, a, b, c, d);
    return read(at.data, address < 0 ? at.toGet(...arguments) | 0 : address);
  },
  set(a, b, c, d) {
    const { locator: at, write } = this;
    const count = arguments.length - 1;
    const address = at.locate4(count, a, b, c, d);
    write(at.data, address < 0 ? at.toSet(...arguments) | 0 : address, arguments[count]);
  },
};

const anyAxes: Access = {
  get() {
    const { locator: at, read } = this;
    return read(at.data, at.toGet(...arguments));
  },
  set() {
    const { locator: at, write } = this;
    write(at.data, at.toSet(...arguments), arguments[arguments.length - 1]);
  },
};

export function accessFor(axes: number): Access {
  return [anyAxes, oneAxis, twoAxes, threeAxes, fourAxes][axes] ?? anyAxes;
}
