import { isObject } from "../internal/values.ts";

const DECORATOR_FOR = { method: "@memoized", getter: "@lazyGetter" } as const;

/** Throws unless a decorator was applied, in the standard way, to the kind of member it is for. */
export function checkMember(op: string, kind: "method" | "getter", context: unknown): void {
  // A legacy decorator gets the member's name where a standard one gets its context.
  if (typeof context === "string" || typeof context === "symbol") {
    throw new TypeError(
      `${op}: must be used as a standard decorator, got a legacy call for ${String(context)}; ` +
        "turn off experimentalDecorators",
    );
  }
  if (!isObject(context) || !("kind" in context && "name" in context)) {
    const plain = kind === "method" ? "memoize" : "lazy";
    throw new TypeError(
      `${op}: must be written ${DECORATOR_FOR[kind]} before a ${kind}; for a function, use ${plain}`,
    );
  }
  if (context.kind === kind) return;
  const { kind: got, name } = context;
  const advice = got === "method" || got === "getter" ? `; use ${DECORATOR_FOR[got]}` : "";
  throw new TypeError(`${op}: must decorate a ${kind}, got the ${got} ${String(name)}${advice}`);
}
