import { row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import { inMillrace, inNdarray, inNumpyTs, reversedAxes, samples } from "./data/samples.ts";

export default row({
  name: "matrix-sum",
  title: "Sum of a transposed 96³ view",
  baseline: "ndarray-ops",
  targets: [{ meter: time, ratio: 1 }],
  variants: samples,
  inputs: () => [undefined],
  millrace: async (sample) => {
    const view = (await inMillrace(sample)).transpose();
    return () => view.sum();
  },
  peers: {
    "ndarray-ops": async (sample) => {
      const { sum } = (await import("ndarray-ops")).default;
      const view = (await inNdarray(sample)).transpose(...reversedAxes(sample));
      return () => sum(view);
    },
    "numpy-ts": async (sample) => {
      const view = (await inNumpyTs(sample)).transpose();
      return () => Number(view.sum());
    },
  },
});
