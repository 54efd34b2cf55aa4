type Position<P> = keyof P & `${number}`;

type IsAllRest<P extends unknown[]> = "0" extends keyof P
  ? false
  : number extends P["length"]
    ? true
    : false;

/**
 * The signature types an unannotated parameter. `CallableFunction` has none to compete with it, and
 * lets in a mapper that takes something else, whose result `CheckedMappers` then checks.
 */
export type Mappers<P extends unknown[]> =
  IsAllRest<P> extends true
    ? { readonly [position: number]: (value: P[number]) => P[number] }
    : { readonly [I in Position<P>]?: ((value: P[I]) => P[I]) | CallableFunction };

type ByText<M> = { [K in keyof M as `${K & (string | number)}`]: M[K] };

type Misfits<P extends unknown[], Table> = {
  [I in keyof Table]: I extends Position<P>
    ? Table[I] extends ((value: never) => P[I]) | ((value: P[I]) => P[I])
      ? never
      : I
    : I;
}[keyof Table];

/**
 * Rejects a mapper that has no parameter, or does not give what its parameter needs. While the
 * checker has yet to type the unannotated mappers, `M` stands at its constraint, which must pass.
 */
export type CheckedMappers<P extends unknown[], M> =
  IsAllRest<P> extends true
    ? unknown
    : [Mappers<P>, keyof ByText<M>] extends [M, Position<P>]
      ? unknown
      : [Misfits<P, ByText<M>>] extends [never]
        ? unknown
        : { "no parameter takes the result at": Misfits<P, ByText<M>> };

/** The parameters `P`, each replaced by that of its mapper, unless it has none or a generic one. */
export type MappedParameters<P extends unknown[], M, Table = ByText<M>> = {
  [I in keyof P]: I extends keyof Table
    ? Table[I] extends (value: infer In) => P[I]
      ? In
      : P[I]
    : P[I];
};
