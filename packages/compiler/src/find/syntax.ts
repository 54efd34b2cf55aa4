import {
  type IdentifierReference,
  type Node,
  type ParserOptions,
  type Program,
  parseSync,
  visitorKeys,
} from "oxc-parser";
import type { Span } from "../site.ts";

/** A parsed file. */
export interface Syntax {
  readonly program: Program;
  /** Every node, in the order in which they start. */
  readonly nodes: readonly Node[];
  readonly parents: ReadonlyMap<Node, Node>;
  /** Where each name is declared or used. The names of properties are left out. */
  readonly occurrences: ReadonlyMap<string, readonly Node[]>;
}

/** Why a file does not parse, and at which offset. */
export interface ParseFailure {
  readonly message: string;
  readonly offset: number;
}

export type Identifier = Pick<IdentifierReference, "type" | "name" | "start" | "end">;

function languageOf(file: string): ParserOptions["lang"] {
  if (/\.[cm]?ts$/.test(file)) return "ts";
  return file.endsWith(".tsx") ? "tsx" : "jsx";
}

/** Parses JavaScript, TypeScript or JSX, as the extension of `file` says. */
export function parse(code: string, file: string): Syntax | ParseFailure {
  // The parser refuses a shebang after a byte-order mark. A comment has the same length.
  const text = code.replace(/^\uFEFF#!/, "\uFEFF//");
  // The scope analyser needs the fields of TypeScript's tree even in JavaScript.
  const options: ParserOptions = {
    lang: languageOf(file),
    astType: "ts",
    preserveParens: false,
  };
  const parsed = parseSync(file, text, { ...options, sourceType: "unambiguous" });
  const [error] = parsed.errors;
  if (error === undefined) return index(parsed.program);
  // Only CommonJS may have a `return` outside a function.
  const commonJs = parseSync(file, text, { ...options, sourceType: "commonjs" });
  if (commonJs.errors.length === 0) return index(commonJs.program);
  return { message: error.message, offset: error.labels[0]?.start ?? 0 };
}

function index(program: Program): Syntax {
  const nodes: Node[] = [];
  const parents = new Map<Node, Node>();
  const occurrences = new Map<string, Node[]>();
  const pending: Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      const found = occurrences.get(node.name);
      if (found) found.push(node);
      else occurrences.set(node.name, [node]);
    }
    for (const child of childrenOf(node).reverse()) {
      parents.set(child, node);
      pending.push(child);
    }
  }
  return { program, nodes, parents, occurrences };
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  const isNamedMember = "computed" in node && !node.computed;
  for (const key of visitorKeys[node.type] ?? []) {
    if (key === "imported" || (isNamedMember && (key === "key" || key === "property"))) continue;
    const value: Node | (Node | null)[] | null | undefined = Reflect.get(node, key);
    if (Array.isArray(value)) {
      for (const child of value) if (child) children.push(child);
    } else if (value) children.push(value);
  }
  return children;
}

/** An expression without the TypeScript around it, and without the `(0, …)` that compilers add. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return unwrap(node.expression);
    case "SequenceExpression": {
      const [first, second, third] = node.expressions;
      return first?.type === "Literal" && second && !third ? unwrap(second) : node;
    }
    default:
      return node;
  }
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The innermost function that holds a node. */
export function enclosingFunction(node: Node, { parents }: Syntax): Node | undefined {
  let outer = parents.get(node);
  while (outer && !outer.type.includes("Function")) outer = parents.get(outer);
  return outer;
}
