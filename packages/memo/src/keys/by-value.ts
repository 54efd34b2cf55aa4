import { atom } from "./atom.ts";
import { type Parts, partsOf } from "./parts.ts";

/** An object that is being written, with the text of the children done so far. */
interface Frame {
  readonly object: unknown;
  readonly parts: Parts;
  readonly texts: string[];
  readonly parent: Frame | undefined;
}

/**
 * A `key` for `memoize` that compares arguments by structure.
 *
 * It reads through arrays, plain objects, `Map`, `Set`, `Date`, `RegExp` and binary data, at any depth
 * and with cycles, and ignores the order of keys and members. Functions and instances of other
 * classes are compared by identity. The key is a snapshot, and means nothing in another process.
 *
 * @example
 * const area = memoize((box: { w: number; h: number }) => box.w * box.h, { key: byValue });
 * area({ w: 2, h: 3 }); // => 6
 * area.has({ h: 3, w: 2 }); // => true
 */
export function byValue(...args: readonly unknown[]): string {
  /** The depth of each object that is being written, by which a cycle refers back to it. */
  const depths = new Map<unknown, number>();
  let frame: Frame = {
    object: args,
    parts: { tag: "", children: args },
    texts: [],
    parent: undefined,
  };
  // A loop rather than recursion, so that depth is no limit.
  for (;;) {
    const { object, parts, texts, parent } = frame;
    if (texts.length === parts.children.length) {
      const text = `${parts.tag}(${join(texts, parts.unordered)})`;
      if (parent === undefined) return text;
      depths.delete(object);
      parent.texts.push(text);
      frame = parent;
      continue;
    }
    const child = parts.children[texts.length];
    if (typeof child !== "object" || child === null) texts.push(atom(child));
    else if (depths.has(child)) texts.push(`^${depths.get(child)}`);
    else {
      const inner = partsOf(child);
      if (inner === undefined) texts.push(atom(child));
      else {
        depths.set(child, depths.size);
        frame = { object: child, parts: inner, texts: [], parent: frame };
      }
    }
  }
}

function join(texts: string[], unordered: Parts["unordered"]): string {
  const groups = unordered === 2 ? pairs(texts) : texts;
  if (unordered) groups.sort(shortestFirst);
  // `Array.join` would copy a child's text once for each level above it. Adding strings does not.
  return groups.reduce((all, group) => `${all}${group},`, "");
}

/** Any fixed order will do. This one seldom reads a long text, which would also copy it. */
function shortestFirst(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : Number(a > b));
}

function pairs(texts: readonly string[]): string[] {
  const joined: string[] = [];
  for (let index = 0; index < texts.length; index += 2) {
    joined.push(`${texts[index]}:${texts[index + 1]}`);
  }
  return joined;
}
