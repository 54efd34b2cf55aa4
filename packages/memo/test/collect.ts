/** Runs the collector and its finalizers. A `WeakRef` holds on until the current turn ends. */
export async function collect(): Promise<void> {
  if (!globalThis.gc) throw new Error("These tests need Node's --expose-gc flag");
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
  }
  await new Promise((resolve) => setTimeout(resolve));
}

/** Hands a new object to `use`, and keeps only a weak reference to it. */
export function lend(use: (object: object) => unknown): WeakRef<object> {
  const object = {};
  use(object);
  return new WeakRef(object);
}
