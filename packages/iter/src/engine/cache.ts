import { canGenerate } from "@millrace/core/extend";
import { generateKernel, type Kernel, type SourceShape } from "./kernel.ts";
import { type Link, methodsOf } from "./stage.ts";
import { tuning } from "./tuning.ts";

/** A node of a trie. Each pipeline is a path of keys, and its kernel is at the end of that path. */
interface TrieNode extends Map<unknown, TrieNode> {
  /** How many items the pipeline has seen so far. */
  itemsSeen?: number;
  kernel?: Kernel | undefined;
  /** Where the key is a length: the first callback text that had it. */
  text?: string;
}

/** Past this size the trie is emptied. Pipelines that are still in use get their kernels again. */
const MOST_NODES = 10_000;

let root: TrieNode = /* @__PURE__ */ new Map();
let nodeCount = 0;

/**
 * The kernel for a pipeline that is about to read `itemCount` items, if it has seen enough to be
 * worth one.
 *
 * An inline pipeline has new callbacks on every run, so it is known by their source text. That only
 * decides which callbacks V8 expects: a false match costs time, and cannot change a result.
 */
export function kernelFor(source: SourceShape, first: Link, itemCount: number): Kernel | undefined {
  if (!canGenerate()) return undefined;
  if (nodeCount > MOST_NODES) {
    root = new Map();
    nodeCount = 0;
  }
  let node = child(root, source);
  for (let link: Link | undefined = first; link; link = link.next) {
    // A kind of stage has different code with and without a callback, so it has two keys.
    node = child(node, link.callback ? link.kind : methodsOf(link));
    // Reading the text takes longer than a short run, so those are known by their kinds alone.
    if (itemCount < tuning.short || !link.callback) continue;
    const text = Function.toString.call(link.callback);
    // Hashing a new string is slow, so the text is a key only where two have the same length.
    node = child(node, text.length);
    node.text ??= text;
    if (node.text !== text) node = child(node, text);
  }
  if (!node.kernel) {
    node.itemsSeen = (node.itemsSeen ?? 0) + itemCount;
    if (node.itemsSeen >= tuning.hot) node.kernel = generateKernel(source, first);
  }
  return node.kernel;
}

function child(parent: TrieNode, key: unknown): TrieNode {
  let node = parent.get(key);
  if (!node) {
    node = new Map();
    parent.set(key, node);
    nodeCount++;
  }
  return node;
}
