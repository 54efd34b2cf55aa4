import type { CallExpression, Node } from "oxc-parser";
import type { Expression, Site, Step } from "../site.ts";
import { Bindings, type Origin } from "./bindings.ts";
import { type Syntax, unwrap } from "./syntax.ts";

/** A call of `pipe` or `flow`: a site and where its steps come from, or why it is not a site. */
export type Found = { readonly call: Node } & (
  | { readonly site: Site; readonly origin: Origin }
  | { readonly reason: string }
);

/** Finds every call of core's `pipe` and `flow`, an outer call before those in its arguments. */
export function findSites(syntax: Syntax): Found[] {
  try {
    return readCalls(syntax);
  } catch (error) {
    // The analyser is recursive, and generated code can be nested too deeply for it.
    if (!(error instanceof RangeError)) throw error;
    return [{ call: syntax.program, reason: "the file is nested too deeply to follow its names" }];
  }
}

function readCalls(syntax: Syntax): Found[] {
  const bindings = new Bindings(syntax);
  const dynamicScope = findDynamicScope(syntax);
  const found: Found[] = [];
  for (const call of syntax.nodes) {
    if (call.type !== "CallExpression") continue;
    const { origin, name } = bindings.resolve(call.callee) ?? {};
    if (origin?.entry !== "core" || (name !== "pipe" && name !== "flow")) continue;
    const reason = dynamicScope ?? checkCall(call);
    found.push(reason ? { call, reason } : readSite(name, call, origin, bindings));
  }
  return found;
}

function findDynamicScope({ nodes }: Syntax): string | undefined {
  for (const node of nodes) {
    if (node.type === "WithStatement") return "the file uses `with`, which can hide any name";
    const callee = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
    if (callee?.type === "Identifier" && callee.name === "eval") {
      return "the file calls `eval`, which can reach any name";
    }
  }
  return undefined;
}

/** Why the arguments of a call cannot be read one by one, if they cannot. */
function checkCall(call: CallExpression): string | undefined {
  const callee = unwrap(call.callee);
  if (call.optional || (callee.type === "MemberExpression" && callee.optional)) {
    return "it is an optional call";
  }
  const isSpread = call.arguments.some((argument) => argument.type === "SpreadElement");
  return isSpread ? "it has a spread argument" : undefined;
}

function readSite(
  kind: Site["kind"],
  call: CallExpression,
  core: Origin,
  bindings: Bindings,
): Found {
  const reads = call.arguments.map((argument) => readStep(argument, core, bindings));
  const source = kind === "pipe" ? reads.shift()?.step : undefined;
  const origin = reads.find((read) => read.origin)?.origin;
  if (!origin) {
    const hindrance = reads.find((read) => read.hindrance);
    const reason = hindrance
      ? `step ${reads.indexOf(hindrance) + 1} ${hindrance.hindrance}`
      : "none of its steps is a call of one of iter's functions";
    return { call, reason };
  }
  const site: Site = {
    kind,
    source: source?.expression,
    sourceCall: source?.kind === "iter" ? source : undefined,
    steps: reads.map((read) => read.step),
  };
  return { call, site, origin };
}

interface ReadStep {
  readonly step: Step;
  /** Where a step of iter's comes from. */
  readonly origin?: Origin;
  /** What keeps a call of one of Millrace's functions from being such a step. */
  readonly hindrance?: string;
}

function readStep(argument: Node, core: Origin, bindings: Bindings): ReadStep {
  const expression = readExpression(argument);
  const other: Step = { kind: "other", expression };
  const inner = unwrap(argument);
  const call = inner.type === "ChainExpression" ? inner.expression : inner;
  if (call.type !== "CallExpression") return { step: other };
  const { origin, name } = bindings.resolve(call.callee) ?? {};
  if (!origin || origin.entry === "core" || name === undefined) return { step: other };
  if (origin.entry === "iter/async") return { step: other, hindrance: "is from iter/async" };
  if (origin.prefix !== core.prefix) {
    return { step: other, hindrance: `is from ${origin.prefix}/iter, not ${core.prefix}/iter` };
  }
  const reason = checkCall(call);
  if (reason) return { step: other, hindrance: reason.replace(/^it /, "") };
  const args = call.arguments.map(readExpression);
  return { step: { kind: "iter", name, args, expression }, origin };
}

function readExpression(node: Node): Expression {
  const span = { start: node.start, end: node.end, isSequence: node.type === "SequenceExpression" };
  const inner = unwrap(node);
  if (inner.type === "ArrowFunctionExpression" || inner.type === "FunctionExpression") {
    return { ...span, form: "function" };
  }
  if (inner.type === "Literal" && !("regex" in inner) && !("bigint" in inner)) {
    return { ...span, form: "constant", value: inner.value };
  }
  return { ...span, form: "other" };
}
