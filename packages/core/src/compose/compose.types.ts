import type { Step } from "../internal/types.ts";

/** Twenty steps that may each change the type, or any number that keep it. */
// biome-ignore format: one line for each number of steps reads as a table
export interface Compose {
  (): <A>(value: A) => A;
  <A extends unknown[], B>(b: (...args: A) => B): (...args: A) => B;
  <A extends unknown[], B, C>(c: Step<B, C>, b: (...args: A) => B): (...args: A) => C;
  <A extends unknown[], B, C, D>(d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => D;
  <A extends unknown[], B, C, D, E>(e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => E;
  <A extends unknown[], B, C, D, E, F>(f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => F;
  <A extends unknown[], B, C, D, E, F, G>(g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => G;
  <A extends unknown[], B, C, D, E, F, G, H>(h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => H;
  <A extends unknown[], B, C, D, E, F, G, H, I>(i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => I;
  <A extends unknown[], B, C, D, E, F, G, H, I, J>(j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => J;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K>(k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => K;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L>(l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => L;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M>(m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => M;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N>(n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => N;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O>(o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => O;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(p: Step<O, P>, o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => P;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(q: Step<P, Q>, p: Step<O, P>, o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => Q;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(r: Step<Q, R>, q: Step<P, Q>, p: Step<O, P>, o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => R;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(s: Step<R, S>, r: Step<Q, R>, q: Step<P, Q>, p: Step<O, P>, o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => S;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(t: Step<S, T>, s: Step<R, S>, r: Step<Q, R>, q: Step<P, Q>, p: Step<O, P>, o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => T;
  <A extends unknown[], B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(u: Step<T, U>, t: Step<S, T>, s: Step<R, S>, r: Step<Q, R>, q: Step<P, Q>, p: Step<O, P>, o: Step<N, O>, n: Step<M, N>, m: Step<L, M>, l: Step<K, L>, k: Step<J, K>, j: Step<I, J>, i: Step<H, I>, h: Step<G, H>, g: Step<F, G>, f: Step<E, F>, e: Step<D, E>, d: Step<C, D>, c: Step<B, C>, b: (...args: A) => B): (...args: A) => U;
  <A>(...steps: Step<A, A>[]): Step<A, A>;
}
