/** V8 hashes a longer string by its length alone, so a `Map` compares it with all of that length. */
const LONGEST_HASHED = 16_383;

export function isLongText(key: unknown): key is string {
  return typeof key === "string" && key.length > LONGEST_HASHED;
}

/** Stands for one text, as a key that a `Map` finds at once. */
interface Leaf {
  readonly text: string;
}

/** A fork this deep branches on a hash, so that texts which each differ in one place form no chain. */
const HASHED_DEPTH = 16;

/** Sorts texts by the character at an index or by their hash, in which at least two of them differ. */
interface Fork {
  readonly by: number | "hash";
  readonly branches: Branches;
}

type Branches = Map<number, Leaf | Fork>;

/** A place in the tree, with the place of the fork that it belongs to. */
interface Place {
  readonly branches: Branches;
  readonly code: number;
  readonly leaf: Leaf | undefined;
  readonly depth: number;
  readonly above: Pick<Place, "branches" | "code"> | undefined;
}

/**
 * A set of long texts, as a tree that branches on their length and then on the characters at which
 * they differ. A search usually reads a few characters, and compares one text in full.
 */
export class LongTexts {
  private readonly byLength: Branches = new Map();

  /** The object that stands for the text, if the set has it. */
  find(text: string): object | undefined {
    const { leaf } = this.placeOf(text);
    return leaf?.text === text ? leaf : undefined;
  }

  /** Like `find`, but adds the text if it is new. */
  add(text: string): object {
    const { branches, code, depth, leaf: other } = this.placeOf(text);
    if (other?.text === text) return other;
    const leaf = { text };
    branches.set(code, other ? forkBetween(leaf, other, depth) : leaf);
    return leaf;
  }

  /** The text must be in the set. */
  delete(text: string): void {
    const { branches, code, above } = this.placeOf(text);
    branches.delete(code);
    if (branches.size > 1) return;
    for (const last of branches.values()) above?.branches.set(above.code, last);
  }

  private placeOf(text: string): Place {
    let above: Place["above"];
    let branches = this.byLength;
    let code = text.length;
    for (let depth = 0; ; depth++) {
      const node = branches.get(code);
      if (node === undefined || "text" in node) return { branches, code, leaf: node, depth, above };
      above = { branches, code };
      branches = node.branches;
      code = codeOf(text, node.by);
    }
  }
}

/** The two texts must differ, and have the same length. */
function forkBetween(a: Leaf, b: Leaf, depth: number): Fork {
  const hashes = depth >= HASHED_DEPTH && hashOf(a.text) !== hashOf(b.text);
  const by = hashes ? "hash" : firstDifference(a.text, b.text);
  return { by, branches: new Map([a, b].map((leaf) => [codeOf(leaf.text, by), leaf])) };
}

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}

function codeOf(text: string, by: Fork["by"]): number {
  return by === "hash" ? hashOf(text) : text.charCodeAt(by);
}

/** FNV-1a, over UTF-16 code units. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
