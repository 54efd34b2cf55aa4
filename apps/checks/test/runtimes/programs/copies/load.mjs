import { createRequire } from "node:module";

const ENTRIES = {
  core: "core",
  iter: "iter",
  stream: "iter/async",
  memo: "memo",
  matrix: "matrix",
  npy: "matrix/npy",
  task: "task",
  store: "store",
  parallel: "parallel",
  sweep: "sweep",
};

async function loadWith(load) {
  const loaded = Object.entries(ENTRIES).map(async ([key, entry]) => [
    key,
    await load(`@millrace/${entry}`),
  ]);
  return Object.fromEntries(await Promise.all(loaded));
}

export const esm = () => loadWith((name) => import(name));
export const cjs = () => loadWith(createRequire(import.meta.url));
