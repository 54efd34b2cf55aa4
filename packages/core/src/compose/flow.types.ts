import type { Step } from "../internal/types.ts";

/** Twenty steps that may each change the type, then any number that keep it. */
// biome-ignore format: one line for each number of steps reads as a table
export interface Flow {
  (): <A>(value: A) => A;
  <A extends unknown[], B>(b: (...args: A) => B): (...args: A) => B;
  <A extends unknown[], B, C>(b: (...args: A) => B, c: Step<B, C>): (...args: A) => C;
  <A extends unknown[], B, C, D>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>): (...args: A) => D;
  <A extends unknown[], B, C, D, E>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>): (...args: A) => E;
  <A extends unknown[], B, C, D, E, F>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>): (...args: A) => F;
  <A extends unknown[], B, C, D, E, F, G>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>): (...args: A) => G;
  <A extends unknown[], B, C, D, E, F, G, H>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>): (...args: A) => H;
  <A extends unknown[], B, C, D, E, F, G, H, I>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>): (...args: A) => I;
  <A extends unknown[], B, C, D, E, F, G, H, I, J>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>): (...args: A) => J;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>): (...args: A) => K;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>): (...args: A) => L;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>): (...args: A) => M;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>): (...args: A) => N;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>): (...args: A) => O;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>): (...args: A) => P;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>): (...args: A) => Q;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>): (...args: A) => R;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>): (...args: A) => S;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>, t: Step<S, T>): (...args: A) => T;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(b: (...args: A) => B, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>, f: Step<E, F>, g: Step<F, G>, h: Step<G, H>, i: Step<H, I>, j: Step<I, J>, k: Step<J, K>, l: Step<K, L>, m: Step<L, M>, n: Step<M, N>, o: Step<N, O>, p: Step<O, P>, q: Step<P, Q>, r: Step<Q, R>, s: Step<R, S>, t: Step<S, T>, u: Step<T, U>, ...rest: Step<U, U>[]): (...args: A) => U;
  <A extends unknown[], B>(b: (...args: A) => B, ...rest: Step<B, B>[]): (...args: A) => B;
  <A>(...steps: Step<A, A>[]): Step<A, A>;
}
