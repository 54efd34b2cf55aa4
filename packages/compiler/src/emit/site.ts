// Writes the call that replaces a site, and the function that joins the site's parts.
import { checkFormat } from "@millrace/iter/extend";
import type { Emitted, Expression, Module, Replacement, Site, Step } from "../site.ts";
import { declareLoop, isBare } from "./loop.ts";
import { type Part, partsOf, type Stage } from "./parts.ts";
import { block, FORMAT, Scope } from "./scope.ts";

/** V8 would not inline more callbacks than this, and a longer flow is flattened only on demand. */
const MOST_STEPS = 64;

/**
 * Writes the text that replaces a site. The user's expressions stay in place as the arguments of a
 * call, so their scope and their order of evaluation stay as they were.
 *
 * A task's identity is a hash of its text, so the call names each of the site's operators.
 */
export function emitSite({ source, steps }: Site, module: Module): Emitted {
  checkFormat(FORMAT);
  if (steps.length > MOST_STEPS) return { reason: `it has more than ${MOST_STEPS} steps` };
  const parts = partsOf(steps);
  if (!parts.some(({ kind }) => kind === "loop")) {
    return { reason: "none of its steps would be faster in a loop" };
  }
  const scope = new Scope(module);
  module.runOnLoad(`${scope.call("checkFormat", FORMAT)};`);
  return { replacement: source ? pipeCall(source, parts, scope) : flowCall(steps, parts, scope) };
}

function pipeCall(source: Expression, parts: readonly Part[], scope: Scope): Replacement {
  const operands = parts.flatMap((part) =>
    part.kind === "loop"
      ? part.stages.map((stage) => operandOf(stage, scope))
      : [[part.step.expression]],
  );
  const [first] = parts;
  const name =
    parts.length === 1 && first?.kind === "loop"
      ? declareLoop(first, scope)
      : declarePipe(parts, scope);
  return call(name, [[source], ...operands]);
}

/** What a step hands to its loop. It is checked here, where the uncompiled step would be. */
function operandOf(stage: Stage, scope: Scope): Replacement {
  const { args } = stage.step;
  if (isBare(stage) && args[0]?.form === "function") return args;
  const made = call(
    scope.stageMaker(stage),
    args.map((argument) => [argument]),
  );
  return [{ at: stage.step.expression.start }, ...made, isBare(stage) ? ".callback" : ""];
}

/** As `pipe` does, it checks all the steps before it runs any. */
function declarePipe(parts: readonly Part[], scope: Scope): string {
  const checks = parts.flatMap((part) =>
    part.kind === "kept"
      ? [`${scope.call("checkStep", part.index + 1, `step${part.index}`)};`]
      : [],
  );
  const calls = parts.map((part) =>
    part.kind === "loop"
      ? `value = ${declareLoop(part, scope)}(value, ${operandsOf(part).join(", ")});`
      : `value = step${part.index}(value);`,
  );
  return scope.declare(
    ["pipe", ...namesIn(parts)],
    ["value", ...parts.flatMap(operandsOf)],
    [...checks, ...calls, "return value;"],
  );
}

/** A flow's recipe holds its steps, so they stay as they are written, and give up their stages. */
function flowCall(steps: readonly Step[], parts: readonly Part[], scope: Scope): Replacement {
  const others = steps.flatMap(({ kind }, index) => (kind === "other" ? [`steps[${index}]`] : []));
  const operands = parts.flatMap((part) => (part.kind === "loop" ? part.stages : []));
  const joined = parts.map((part) =>
    part.kind === "loop"
      ? // With a rest parameter its `length` is 0, as a flow's is.
        `(...args) => ${declareLoop(part, scope)}(args[0], ${operandsOf(part).join(", ")})`
      : `steps[${part.index}]`,
  );
  const join = block("(stages) =>", [
    ...operands.map(
      (stage) =>
        `var step${stage.index} = stages[${stage.index}]${isBare(stage) ? ".callback" : ""};`,
    ),
    `return [${joined.join(", ")}];`,
  ]).join("\n");
  const flow = scope.module.importName("core", "flow");
  const name = scope.declare(
    ["flow", ...namesIn(parts)],
    ["...steps"],
    [`return ${scope.call("compiledFlow", flow, "steps", `[${others.join(", ")}]`, join)};`],
  );
  return call(
    name,
    steps.map(({ expression }) => [expression]),
  );
}

/** The variables that hold a part's steps, or their callbacks or stages. */
function operandsOf(part: Part): string[] {
  return (part.kind === "loop" ? part.stages : [part]).map(({ index }) => `step${index}`);
}

function namesIn(parts: readonly Part[]): string[] {
  return parts.flatMap((part) =>
    part.kind === "loop" ? part.stages.map(({ step }) => step.name) : ["step"],
  );
}

function call(name: string, args: readonly Replacement[]): Replacement {
  return [`${name}(`, ...args.flatMap((each, i) => (i > 0 ? [", ", ...each] : each)), ")"];
}
