import { generate } from "@millrace/core/extend";
import { Verdict } from "../engine/machine.ts";
import { Builtin, type Link, methodsOf } from "../engine/stage.ts";
import { type Loop, RESUMED_LOOP } from "./loops.ts";

/**
 * A whole pipeline as one generated loop. It is given its callbacks and settings in the links, so
 * it is right for any pipeline with the same kinds of stage.
 */
export type Kernel = (source: Iterable<unknown>, first: Link) => unknown;

/** Longer pipelines stay plain: V8 would not inline so many callbacks. */
const MOST_STAGES = 64;

/**
 * Generates the kernel for stages that end in a terminal. In the text, stage `i` has the link `l{i}`,
 * the callback `f{i}`, the machine `m{i}`, and a block `L{i}` to break out of when it stops.
 */
export function generateKernel(loop: Loop, first: Link): Kernel | undefined {
  const links = [first];
  for (const { next } of links) if (next && links.push(next) > MOST_STAGES) return undefined;

  /** The code that takes the item in the variable `x` through stage `i` and all after it. */
  function through(i: number, x: string): string {
    const link = links[i];
    if (!link) return "";
    const machine = methodsOf(link);
    const y = `x${i}`;
    const rest = through(i + 1, y);
    let answer = link.callback ? `f${i}(${machine?.carried ? `m${i}.carried(),` : ""}${x})` : x;
    if (!machine) {
      return link.kind === Builtin.Map
        ? `const ${y}=${answer};${rest}`
        : `if(${answer}){const ${y}=${x};${rest}}`;
    }
    if (machine.needsAnswer) answer = `m${i}.needsAnswer()?${answer}:${x}`;
    const ask = (method: string): string => `m${i}.${method}(${x},a${i})`;
    const pass = machine.outputs
      ? `for(const ${y} of ${ask("outputs")}){`
      : `{const ${y}=${machine.output ? ask("output") : x};`;
    return `const a${i}=${answer},v${i}=${ask("accept")};if(v${i}&${Verdict.Pass})${pass}${rest}}if(v${i}&${Verdict.Stop})break L${i};`;
  }

  // A machine that is certain to be new never leaves the loop, so V8 keeps its state in registers.
  const resumes = loop === RESUMED_LOOP;
  let setup = "";
  let code = `${loop}${through(0, "x")}}`;
  links.forEach((link, i) => {
    const machine = methodsOf(link);
    setup += `const f${i}=l${i}.callback,l${i + 1}=l${i}.next;`;
    if (machine)
      setup += `const m${i}=${resumes ? `l${i}.machine` : `new l${i}.kind(l${i}.setting)`};`;
    if (machine?.before && !resumes)
      code = `for(const x of m${i}.before()){${through(i, "x")}}${code}`;
    if (machine?.after) code += `for(const x of m${i}.after()){${through(i + 1, "x")}}`;
    code = `L${i}:{${code}}`;
  });
  return generate("s,l0", `${setup}${code}return m${links.length - 1}.result()`);
}
