import type { Step } from "../internal/types.ts";

/** Twenty steps that may each change the type, then any number that keep it. */
// biome-ignore format: one line for each number of steps reads as a table
export interface Pipe {
  <A>(value: A): A;
  <A, B>(value: A, b: Step<A, B>): B;
  <A, B, C>(value: A, b: Step<A, B>, c: Step<B, C>): C;
  <A, B, C, D>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): D;
  <A, B, C, D, E>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>): E;
  <A, B, C, D, E, F>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>): F;
  <A, B, C, D, E, F, G>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>): G;
  <A, B, C, D, E, F, G, H>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>): H;
  <A, B, C, D, E, F, G, H, I>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>): I;
  <A, B, C, D, E, F, G, H, I, J>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>): J;
  <A, B, C, D, E, F, G, H, I, J, K>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>): K;
  <A, B, C, D, E, F, G, H, I, J, K, L>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>): L;
  <A, B, C, D, E, F, G, H, I, J, K, L, M>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>): M;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>): N;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>): O;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>): P;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>): Q;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>): R;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>): S;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>, t: Step<S, T>): T;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(value: A, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>, t: Step<S, T>, u: Step<T, U>, ...rest: Step<U, U>[]): U;
  <A>(value: A, ...steps: Step<A, A>[]): A;
}
