import { FASTEST_PEER, fromNode, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { forLoop, type Steps, type Summer, THOUSAND, variants } from "./sum/job.ts";

type Sequence = (xs: number[], steps: ReturnType<Steps>) => Iterable<number>;

/** A process runs one contender, so this loop sees one kind of iterator, as a user's loop would. */
function looping(load: () => Sequence | Promise<Sequence>): Summer {
  return async (steps) => {
    const sequence = await load();
    return (xs) => {
      const callbacks = steps();
      let total = 0;
      for (const x of sequence(xs, callbacks)) total += callbacks.g(x);
      return total;
    };
  };
}

export default row({
  name: "for-of",
  title: "for…of over map and filter of 1,000 items",
  baseline: FASTEST_PEER,
  targets: [{ meter: time, ratio: 1 }],
  variants,
  inputs: THOUSAND.inputs,
  byHand: { "for loop": forLoop },
  millrace: looping(async () => {
    const { pipe } = await import("@millrace/core");
    const { map, filter } = await import("@millrace/iter");
    return (xs, { f, keep }) => pipe(xs, map(f), filter(keep));
  }),
  peers: {
    "array methods": looping(
      () =>
        (xs, { f, keep }) =>
          xs.map(f).filter(keep),
    ),
    "es-toolkit": looping(async () => {
      const { pipe, map, filter } = await import("es-toolkit/fp");
      return (xs, { f, keep }) => pipe(xs, map(f), filter(keep));
    }),
    fxts: looping(async () => {
      const { map, filter } = await import("@fxts/core");
      return (xs, { f, keep }) => filter(keep, map(f, xs));
    }),
    "iter-tools": looping(async () => {
      const { map, filter } = await import("iter-tools");
      return (xs, { f, keep }) => filter(keep, map(f, xs));
    }),
    "iterator helpers": fromNode(
      22,
      looping(
        () =>
          (xs, { f, keep }) =>
            xs.values().map(f).filter(keep),
      ),
    ),
    itertools: looping(async () => {
      const { imap, ifilter } = await import("itertools");
      return (xs, { f, keep }) => ifilter(imap(xs, f), keep);
    }),
    "itertools (eager)": looping(async () => {
      const { map, filter } = await import("itertools");
      return (xs, { f, keep }) => filter(map(xs, f), keep);
    }),
    remeda: looping(async () => {
      const { map, filter } = await import("remeda");
      return (xs, { f, keep }) => {
        const mapped = map(xs, f);
        return filter(mapped, keep);
      };
    }),
  },
});
