import { Cell } from "../internal/cell.ts";
import { WeakLevel } from "../internal/weak-level.ts";
import { checkMember } from "./member.ts";

/**
 * A standard decorator that runs a getter once for each instance, on its first read.
 *
 * The getter may be private or static, and the instance frozen: nothing is written to it, and it is
 * not kept alive. After a throw or a rejected promise, the next read tries again. A setter of the
 * same name does not change what is remembered.
 *
 * @example
 * ```ts
 * class Text {
 *   @lazyGetter
 *   get words() { return "to be".split(" "); }
 * }
 * const text = new Text();
 * text.words === text.words; // => true
 * ```
 */
export function lazyGetter<This, V>(
  getter: (this: This) => V,
  context: ClassGetterDecoratorContext<This, V>,
): (this: This) => V {
  checkMember("lazyGetter", "getter", context);
  const name = String(context.name);
  const cells = new WeakLevel();
  // The casts hold because `cells` has only cells, and they have only results of `getter`.
  return function (this: This): V {
    let cell = cells.get(this) as Cell | undefined;
    if (cell === undefined) {
      cell = new Cell("lazyGetter", name);
      cells.set(this, cell);
    }
    return (cell.filled ? cell.result : cell.fill(getter, this, [])) as V;
  };
}
