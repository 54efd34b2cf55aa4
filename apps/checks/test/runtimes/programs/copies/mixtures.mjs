// Each of these hands what copy `a` made to copy `b`. The answers are in copies.test.ts.
import { double, fail, product, row, transpose } from "./tasks.mjs";

const TASKS = new URL("tasks.mjs", import.meta.url);
const HOT = 30_000;

export function recipes(a, b) {
  const inner = a.core.flow(Math.abs, Math.sqrt);
  const clamp = b.core.partial(a.core.partial(Math.min, b.core._, 9), a.core._, 7);
  const countDown = (n) => (n === 0 ? "done" : a.core.bounce(countDown, n - 1));
  const wrapped = a.core.wrap(Math.abs, (fn, x) => fn(x));
  return {
    flow: b.core.explain(b.core.flow(inner, Math.round)),
    partial: [b.core.explain(clamp), clamp(8)],
    late: b.core.partial(
      Math.max,
      a.core.late(() => 4),
    )(1),
    curry: b.core.compile(a.core.curry(Math.pow)(2))(5),
    bounce: b.core.trampoline(countDown)(HOT),
    unwrap: b.core.unwrap(wrapped) === Math.abs,
  };
}

export function fusion(a, b) {
  let loops = 0;
  const original = Function;
  globalThis.Function = new Proxy(original, {
    apply(_target, _this, args) {
      loops++;
      return original(...args);
    },
  });
  const isOdd = (n) => n % 2 === 1;
  const odds = a.core.flow(a.iter.filter(isOdd), b.iter.map(Math.abs), a.iter.sum());
  const total = odds(Array.from({ length: HOT }, (_item, i) => i));
  globalThis.Function = original;
  return { total, loops };
}

export async function sequences(a, b) {
  const numbers = a.iter.map(Math.abs)(a.iter.range(-3, 0));
  const tens = b.iter.map((n) => 10 * n)(numbers);
  const onePass = b.iter.take(5)(a.iter.map(Math.abs)([1].values()));
  const firstPass = [...onePass];
  const secondPass = await (async () => [...onePass])().catch((error) => error.message);
  return {
    twice: [...tens, ...tens],
    sorted: [...b.iter.sortBy(a.iter.desc(Math.abs))([1, -3, 2])],
    grid: b.iter.count()(b.iter.grid({ x: numbers, y: a.iter.range(2) })),
    oneShot: [firstPass, secondPass.includes("cached()")],
    async: await a.core.pipe(
      numbers,
      a.stream.map(async (n) => n + 1, { concurrency: 2 }),
      b.stream.take(2),
      a.stream.toArray(),
    ),
  };
}

export function settings(a, b) {
  const isPlain = () => fusion(b, b).loops === 0;
  a.core.setCodeGeneration(false);
  const wasPlain = isPlain();
  a.core.setCodeGeneration(true);
  return wasPlain;
}

export function memos(a, b) {
  const size = b.memo.memoize(a.iter.count(), { key: a.memo.byValue });
  size([1, 2]);
  return [size.has([1, 2]), size.has([2, 1]), a.core.explain(size)];
}

export function matrices(a, b) {
  const mine = a.matrix.matrix([1, 2, 3, 4], [2, 2]);
  const { ellipsis, newAxis, span } = a.matrix;
  const theirs = b.matrix.zeros([2, 2]);
  theirs.assign([ellipsis], mine);
  return {
    isMatrix: b.matrix.isMatrix(mine),
    sum: theirs.add(mine).toFlat().join(),
    selected: theirs.select(span(1), newAxis, ellipsis).shape,
    masked: theirs
      .select(mine.map((n) => n > 2))
      .toFlat()
      .join(),
    labelled: b.matrix.labelled(mine, { x: ["p", "q"], y: [5, 6] }).argmaxLabels(),
    npy: a.npy.decodeNpy(b.npy.encodeNpy(mine)).toNested(),
    decoded: b.task.decodeValue(b.task.encodeValue(mine)).toNested(),
  };
}

export function tasks(a, b) {
  const build = ({ core, iter, task }) => {
    const add = task.task("add", (x, y) => x + y);
    const total = core.flow(
      iter.map(core.partial(add, core._, 1)),
      iter.sortBy(iter.desc(core.identity)),
      iter.join(),
    );
    return { add, total };
  };
  const { add, total } = build(a);
  return {
    sameKey: b.task.fingerprint(total, [1]) === a.task.fingerprint(build(b).total, [1]),
    rebuilt: b.task.fromPlan(b.task.toPlan(total), { add })([1, 2]),
  };
}

export async function stores(a, b) {
  const outcomes = [];
  for (const store of [a.store.memoryStore(), a.store.sqliteStore(`${process.pid}.db`)]) {
    let calls = 0;
    const next = a.task.task("next", () => ++calls);
    const [mine, theirs] = [a, b].map((copy) => copy.store.persist(next, { store }));
    outcomes.push([...(await Promise.all([mine(), theirs()])), await theirs(), calls].join());
    await store.close();
  }
  return outcomes;
}

export async function executors(a, b) {
  const executor = a.parallel.threads(TASKS, { size: 1 });
  const error = await executor.run(fail, []).catch((thrown) => thrown);
  const answers = {
    mapped: await a.stream.toArray()(b.parallel.parallelMap(double, { executor })([1, 2])),
    recipe: await executor.run(b.core.flow(b.iter.map(double), b.iter.maxBy(b.core.identity)), [
      [1, 2],
    ]),
    sent: (await executor.run(transpose, [b.matrix.matrix([1, 2], [1, 2])])).shape,
    returned: b.matrix.isMatrix(await executor.run(row, [1])),
    error: [error instanceof RangeError, error.message, error.cause],
  };
  await executor.close();
  return answers;
}

export async function sweeps(a, b) {
  const options = { executor: a.parallel.inline(), store: a.store.memoryStore() };
  const timesTen = a.core.partialNamed(product, { y: 10 });
  await a.sweep.sweep(timesTen, { x: [1] }, options);
  const result = await b.sweep.sweep(timesTen, { x: a.iter.range(1, 4) }, options);
  return {
    values: result.values.matrix.toNested(),
    cached: result.cached,
    sameReport: a.sweep.report(result.values) === b.sweep.report(result.values),
  };
}

export async function refusals(a, b) {
  const run = a.parallel.inline().run(b.core.partial(double, b.core.late(Date.now)), []);
  const error = await run.catch((thrown) => thrown);
  return [error instanceof TypeError, error.message];
}
