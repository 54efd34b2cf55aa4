import { checkFunction } from "../extend/checks.ts";
import type { Callable } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import { type Numbered, numbered } from "./internal/numbered.ts";
import type { CheckedMappers, MappedParameters, Mappers } from "./map-args.types.ts";

/**
 * Passes chosen arguments through a function each, by position from 0, before `fn` gets them.
 *
 * It keeps `name`, `length` and `this`. An argument that the call leaves out stays left out, so its
 * default applies.
 *
 * @example
 * const twice = (text: string) => text + text;
 * const join = (a: string, b: string, c: string) => [a, b, c].join();
 * mapArgs(join, { 0: twice, 2: twice })("a", "b", "c"); // => "aa,b,cc"
 */
export function mapArgs<P extends unknown[], R, M extends Mappers<P>>(
  fn: (...args: P) => R,
  mappers: M & CheckedMappers<P, M>,
): (...args: MappedParameters<P, M>) => R;
export function mapArgs(fn: Callable, mappers: Numbered): Callable {
  checkFunction("mapArgs", "fn", fn);
  const table = numbered("mapArgs", "mappers", mappers);
  const call: Callable = function (...args) {
    for (let i = 0; i < args.length; i++) {
      const mapper = table[i];
      if (mapper) args[i] = mapper(args[i]);
    }
    return fn.apply(this, args);
  };
  Object.defineProperties(call, { name: { value: fn.name }, length: { value: fn.length } });
  return withRecipe(call, "mapArgs", [fn, table]);
}
