import { canGenerate } from "@millrace/core/extend";
import { type Link, methodsOf } from "../engine/stage.ts";
import { generateKernel, type Kernel } from "./kernel.ts";
import type { Loop } from "./loops.ts";
import { tuning } from "./tuning.ts";

/** A tree whose paths spell out pipelines. The node at a path's end holds that one's kernel. */
interface Kernels extends Map<unknown, Kernels> {
  /** The items that this pipeline has seen so far. */
  heat?: number;
  kernel?: Kernel | undefined;
  /** The first source text that was seen with this length. */
  text?: string;
}

let shared: Kernels = /* @__PURE__ */ new Map();
let nodes = 0;

function child(parent: Kernels, key: unknown): Kernels {
  let node = parent.get(key);
  if (!node) {
    node = new Map();
    parent.set(key, node);
    nodes++;
  }
  return node;
}

/**
 * The kernel for a pipeline that is about to do `work` items, if it has done enough to earn one.
 *
 * An inline pipeline has new callbacks on every run, so it is known by their source text. That only
 * decides which callbacks V8 expects: a false match costs time, and cannot change a result.
 */
export function kernelFor(loop: Loop, first: Link, work: number): Kernel | undefined {
  // At this size the tree is emptied. Pipelines that are still in use warm up again.
  const MOST_NODES = 10_000;
  if (!canGenerate()) return undefined;
  if (nodes > MOST_NODES) {
    shared = new Map();
    nodes = 0;
  }
  let node = child(shared, loop);
  for (let link: Link | undefined = first; link; link = link.next) {
    // The kernel's code depends on whether there is a callback, so the key must too.
    node = child(node, link.callback ? link.kind : methodsOf(link));
    // Reading the text takes longer than a short run, so those are known by their kinds alone.
    if (work < tuning.short || !link.callback) continue;
    const text = Function.toString.call(link.callback);
    // Each text is a new string, and comparing one costs far less than hashing it.
    node = child(node, text.length);
    node.text ??= text;
    if (node.text !== text) node = child(node, text);
  }
  if (!node.kernel) {
    node.heat = (node.heat ?? 0) + work;
    if (node.heat >= tuning.hot) node.kernel = generateKernel(loop, first);
  }
  return node.kernel;
}
