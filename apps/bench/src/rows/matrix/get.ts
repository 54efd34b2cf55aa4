import { list } from "../../harness/inputs.ts";
import { type Contender, type Operation, row } from "../../harness/row.ts";
import { time, timeAfter } from "../../meters/time.ts";
import { inMillrace, inNdarray, inNumpyTs, type Sample, samples } from "./data/samples.ts";

type Get = (a: number, b: number, c: number) => number;
type Reading = Contender<Sample, number, number>;

/** Sums the cells whose first position is the input, reading them one by one. */
function sumPlane(
  { shape: [, rows = 1, columns = 1] }: Sample,
  get: Get,
): Operation<number, number> {
  return (a) => {
    let sum = 0;
    for (let b = 0; b < rows; b++) for (let c = 0; c < columns; c++) sum += get(a, b, c);
    return sum;
  };
}

/** Of a way to read two, three and four axes, the one that fits. */
function byAxes(sample: Sample, two: Get, three: Get, four: Get): Operation<number, number> {
  const axes = sample.shape.length;
  return sumPlane(sample, axes === 2 ? two : axes === 3 ? three : four);
}

function spread(
  sample: Sample,
  m: { get(...position: number[]): number },
): Operation<number, number> {
  return byAxes(
    sample,
    (a, b) => m.get(a, b),
    (a, b, c) => m.get(a, b, c),
    (a, b, c) => m.get(a, b, c, 1),
  );
}

const grouped: Reading = async (sample) => {
  const m = await inMillrace(sample);
  return byAxes(
    sample,
    (a, b) => m.get([a, b]),
    (a, b, c) => m.get([a, b], c),
    (a, b, c) => m.get([a, b], c, 1),
  );
};

const ndarray: Reading = async (sample) => spread(sample, await inNdarray(sample));

const numpyTs: Reading = async (sample) => {
  const m = await inNumpyTs(sample);
  return byAxes(
    sample,
    (a, b) => m.get([a, b]) as number,
    (a, b, c) => m.get([a, b, c]) as number,
    (a, b, c) => m.get([a, b, c, 1]) as number,
  );
};

// Node 24 holds the loop for a second or more in its middle tier, where `get` is a real call.
const meters = [time, timeAfter(3)];
const job = { baseline: "ndarray", variants: samples, inputs: () => list(8, (a) => a) };

export default [
  row({
    ...job,
    name: "matrix-get",
    title: "`m.get(a, b, c)`, bounds checked, over a plane of 96²",
    targets: meters.map((meter) => ({ meter, ratio: 1 })),
    millrace: async (sample) => spread(sample, await inMillrace(sample)),
    peers: { ndarray, "numpy-ts": numpyTs },
  }),
  row({
    ...job,
    name: "matrix-get-grouped",
    title: "`m.get([a, b], c)` over a plane of 96²",
    targets: meters.map((meter) => ({ meter, ratio: 3 })),
    millrace: grouped,
    peers: { ndarray },
  }),
];
