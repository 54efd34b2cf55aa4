// Runs the mixtures on two copies, each named as "esm", "cjs" or "second".
import { cjs, esm } from "./load.mjs";
import * as mixtures from "./mixtures.mjs";
import { esm as second } from "./second/load.mjs";

const [a, b] = await Promise.all(
  process.argv.slice(2).map((name) => ({ esm, cjs, second })[name]()),
);

const answers = { shared: Object.keys(a).filter((entry) => overlap(a[entry], b[entry])) };
for (const [name, mix] of Object.entries(mixtures)) {
  try {
    answers[name] = await mix(a, b);
  } catch (error) {
    answers[name] = error.stack;
  }
}
console.log(JSON.stringify(answers));

function overlap(one, other) {
  return Object.entries(one).some(
    ([name, value]) => value instanceof Function && value === other[name],
  );
}
