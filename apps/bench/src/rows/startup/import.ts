import { MILLRACE, row } from "../../harness/row.ts";
import { cold } from "../../meters/cold.ts";
import { inNewProcess, once, type Starter } from "./job/fresh.ts";

/** Each package, and the peers that do a like job. */
const PEERS: Readonly<Record<string, readonly string[]>> = {
  core: ["es-toolkit/function", "lodash", "ramda"],
  iter: ["es-toolkit/fp", "itertools", "remeda"],
  "iter/async": ["@fxts/core", "p-map"],
  memo: ["lru-cache", "memoizee"],
  matrix: ["ndarray-ops", "numpy-ts"],
  task: [],
  store: [],
  parallel: ["piscina"],
  sweep: [],
  cli: [],
};

// Any module of files first pays for starting Node's loader, so that is done beforehand.
const importing = (name: string): Starter =>
  inNewProcess('await import("fast-memoize")', `typeof (await import("${name}"))`);

export default Object.entries(PEERS).map(([name, peers]) =>
  row({
    ...once,
    name: `startup-import-${name.replace("/", "-")}`,
    title: `Import ${name}`,
    baseline: MILLRACE,
    targets: [{ meter: cold(9) }],
    millrace: importing(`@millrace/${name}`),
    peers: Object.fromEntries(peers.map((peer) => [peer, importing(peer)])),
  }),
);
