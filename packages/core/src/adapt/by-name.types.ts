import type { Simplify } from "../internal/types.ts";
import type { AcceptedByAll } from "./internal/types.ts";

export type ValuesAt<T, Keys extends readonly (keyof T)[]> = {
  -readonly [I in keyof Keys]: T[Keys[I] & keyof T];
};

/** One key for each parameter. */
export type KeysFor<P extends unknown[]> = readonly PropertyKey[] &
  Readonly<{ [I in keyof P]: PropertyKey }>;

type Field<K extends PropertyKey, V> = undefined extends V
  ? { readonly [Key in K]?: V }
  : { readonly [Key in K]: V };

/** The record that has each of the parameters `P` under its key. */
export type Named<P extends unknown[], Keys extends readonly PropertyKey[]> = Simplify<
  AcceptedByAll<
    {
      [I in keyof Keys]: (field: Field<Keys[I], I extends keyof P ? P[I] : P[number]>) => void;
    }[number]
  >
>;

/** The second member lets a record that is written in place have further keys. */
export type WithOthers<T> = T | (T & Record<string, unknown>);
