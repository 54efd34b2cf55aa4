import { isObject } from "../internal/values.ts";

const ids: WeakMap<WeakKey, number> = /* @__PURE__ */ new WeakMap();
let lastId = 0;

/** Text that stands for this value alone: a primitive by its value, anything else by identity. */
export function atom(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") {
    const name = Symbol.keyFor(value);
    return name === undefined ? identify(value) : `@${JSON.stringify(name)}`;
  }
  if (isObject(value)) return identify(value);
  return Object.is(value, -0) ? "-0" : String(value);
}

function identify(value: WeakKey): string {
  if (!ids.has(value)) ids.set(value, ++lastId);
  return `#${ids.get(value)}`;
}
