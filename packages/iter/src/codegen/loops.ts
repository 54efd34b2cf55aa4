/**
 * The head of a generated loop: source text that puts in `x` each item of the source `s`, and
 * leaves one brace open for the stages.
 */
export type Loop = string;

/** The key under which a source that knows its `length` offers a loop of its own. */
export const LOOP: unique symbol = /* @__PURE__ */ Symbol.for("millrace.loop.1");

export interface Looped {
  readonly [LOOP]?: Loop | undefined;
}

export const INDEX_LOOP: Loop = "for(let i=0;i<s.length;i++){x=s[i];";

/** Carries on a pass that the plain path began, with its iterator and its machines. */
export const RESUMED_LOOP: Loop = "for(x of s){";

/**
 * Gives one item at a time. As a method of a feed, it takes items through the maps and filters that
 * open a pipeline, and hands the first that passes to the cursor `s`. This halves the time of a
 * `for…of`, where generating a generator gains only a tenth.
 */
export const SKIP_LOOP: Loop = "for(;this.at<this.input.length;){x=this.input[this.at++];";

export const RANGE_LOOP: Loop =
  "const{start,step,length}=s;for(let i=0;i<length;i++){x=start+i*step;";

/** Writing one out takes as long as running it over a thousand cells, so each is kept. */
const productLoops: Loop[] = [];

/** Nested loops over the axes of a product, which give a record if it has keys and else a tuple. */
export function productLoop(axes: number, hasKeys: boolean): Loop {
  const variant = 2 * axes + Number(hasKeys);
  productLoops[variant] ??= writeProductLoop(axes, hasKeys);
  return productLoops[variant];
}

function writeProductLoop(axes: number, hasKeys: boolean): Loop {
  const each = (text: (i: number) => string, separator = ","): string =>
    Array.from({ length: axes }, (_, i) => text(i)).join(separator);
  const keys = hasKeys ? `,[${each((i) => `key${i}`)}]=s.keys` : "";
  const loops = each((i) => `for(const value${i} of axis${i})`, "");
  // Assigning is three times as fast as a literal with computed keys.
  const item = hasKeys
    ? `{},${each((i) => `x[key${i}]=value${i}`)}`
    : `[${each((i) => `value${i}`)}]`;
  return `const[${each((i) => `axis${i}`)}]=s.readAxes()${keys};${loops}{x=${item};`;
}
