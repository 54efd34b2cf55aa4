/** V8 hashes a longer string by its length alone, so a `Map` compares it with all of that length. */
const LONGEST_HASHED = 16_383;

export function isLongText(key: unknown): key is string {
  return typeof key === "string" && key.length > LONGEST_HASHED;
}

/** Stands for one text, as a key that a `Map` finds at once. */
interface Leaf {
  readonly text: string;
}

/** Sorts texts by the character at `index`, where at least two of them differ. */
interface Fork {
  readonly index: number;
  readonly branches: Branches;
}

type Branches = Map<number, Leaf | Fork>;

/** A place in the tree, with the place of the fork that it belongs to. */
interface Place {
  readonly branches: Branches;
  readonly code: number;
  readonly leaf: Leaf | undefined;
  readonly above: Pick<Place, "branches" | "code"> | undefined;
}

/**
 * A set of long texts, as a tree that branches on their length and then on the characters at which
 * they differ. Nothing is hashed: a search reads a few characters and compares one text in full.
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
    const { branches, code, leaf: other } = this.placeOf(text);
    if (other?.text === text) return other;
    const leaf = { text };
    branches.set(code, other ? forkBetween(leaf, other) : leaf);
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
    for (;;) {
      const node = branches.get(code);
      if (node === undefined || "text" in node) return { branches, code, leaf: node, above };
      above = { branches, code };
      branches = node.branches;
      code = text.charCodeAt(node.index);
    }
  }
}

/** The two texts must differ, and have the same length. */
function forkBetween(a: Leaf, b: Leaf): Fork {
  let index = 0;
  while (a.text.charCodeAt(index) === b.text.charCodeAt(index)) index++;
  return { index, branches: new Map([a, b].map((leaf) => [leaf.text.charCodeAt(index), leaf])) };
}
