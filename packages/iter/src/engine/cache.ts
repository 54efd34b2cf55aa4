import { canGenerate } from "@millrace/core/extend";
import { generateKernel, type Kernel, type SourceShape } from "./kernel.ts";
import { type Link, methodsOf } from "./stage.ts";
import { tuning } from "./tuning.ts";

/** A node of a trie. Each pipeline is a path of keys, and its kernel is at the end of that path. */
class TrieNode {
  readonly #children = new Map<unknown, TrieNode>();
  #lastKey: unknown;
  #lastChild: TrieNode | undefined;
  #itemsSeen = 0;
  #kernel: Kernel | undefined;

  /** The same key tends to come again, and comparing it is cheaper than hashing it. */
  child(key: unknown): TrieNode {
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastChild = this.#children.get(key);
    }
    if (!this.#lastChild) {
      this.#lastChild = new TrieNode();
      this.#children.set(key, this.#lastChild);
      if (++nodeCount % MOST_NODES === 0) root = new TrieNode();
    }
    return this.#lastChild;
  }

  kernel(source: SourceShape, first: Link, itemCount: number): Kernel | undefined {
    if (!this.#kernel) {
      this.#itemsSeen += itemCount;
      if (this.#itemsSeen >= tuning.hot) this.#kernel = generateKernel(source, first);
    }
    return this.#kernel;
  }
}

/** The trie is emptied at this size. Pipelines that are still in use get their kernels again. */
const MOST_NODES = 10_000;

let root = /* @__PURE__ */ new TrieNode();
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
  let node = root.child(source);
  let text = "";
  for (let link: Link | undefined = first; link; link = link.next) {
    // A kind of stage has different code with and without a callback, so it has two keys.
    node = node.child(link.callback ? link.kind : methodsOf(link));
    // Reading the text takes longer than a short run, so those are known by their kinds alone.
    if (link.callback && itemCount >= tuning.short) text += Function.toString.call(link.callback);
  }
  // The length comes first, so that pipelines that take turns seldom have their texts hashed.
  if (text) node = node.child(text.length).child(text);
  return node.kernel(source, first, itemCount);
}
