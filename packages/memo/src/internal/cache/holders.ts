import type { AnyFunction } from "../values.ts";

/**
 * The objects on which a memoized function is kept, such as a module's exports. In `holder.f(x)` the
 * holder becomes `this`, but `holder.f.delete(x)` is not told of it, and has to look here.
 */
export class Holders {
  /**
   * A `WeakRef` keeps its target alive until the turn ends, so these refer to an empty token. An
   * object that made the function for itself can then be collected at any time.
   */
  private readonly tokens: Set<WeakRef<object>> = new Set();
  /** From each holder to its token, and back. */
  private readonly partners: WeakMap<object, object> = new WeakMap();
  private readonly collected: FinalizationRegistry<WeakRef<object>> = new FinalizationRegistry(
    (reference) => this.tokens.delete(reference),
  );

  add(holder: object): void {
    const token = {};
    const reference = new WeakRef(token);
    this.tokens.add(reference);
    this.partners.set(holder, token).set(token, holder);
    this.collected.register(token, reference);
  }

  list(): object[] {
    return [...this.tokens].flatMap((reference) => {
      const token = reference.deref();
      const holder = token && this.partners.get(token);
      return holder ? [holder] : [];
    });
  }
}

/** For each prototype, the functions that were found to be its methods. */
const methodsOf: WeakMap<object, WeakSet<AnyFunction>> = /* @__PURE__ */ new WeakMap();

/** Whether `fn` seems to be kept on this very object, and is not a method that it inherits. */
export function holds(object: object, fn: AnyFunction): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) {
    if (prototype && inherits(prototype, fn)) return false;
    // Bundlers export through getters. A getter is given the benefit of the doubt, and is not run.
    return descriptorsOf(object).some(({ value, get }) => value === fn || get !== undefined);
  }
  // An instance may keep it in a private field, which cannot be seen. A private method has a `#`.
  return !String(fn.name).startsWith("#") && !inherits(prototype, fn);
}

function inherits(prototype: object, fn: AnyFunction): boolean {
  if (methodsOf.get(prototype)?.has(fn)) return true;
  let owner: object | null = prototype;
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    if (!descriptorsOf(owner).some(({ value, get }) => value === fn || get === fn)) continue;
    methodsOf.set(prototype, (methodsOf.get(prototype) ?? new WeakSet()).add(fn));
    return true;
  }
  return false;
}

function descriptorsOf(object: object): PropertyDescriptor[] {
  return Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key) ?? {});
}
