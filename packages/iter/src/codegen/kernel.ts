import { generate } from "@millrace/core/extend";
import { type Machine, PASS, STOP } from "../engine/machine.ts";
import { FILTER, MAP, methodsOf, type Stage } from "../engine/stage.ts";
import type { Loop } from "./loops.ts";

/**
 * A whole pipeline as one generated loop. It reads callbacks and settings from `stages`, so it is
 * right for any pipeline with the same kinds of stage. Given `machines`, it carries on a pass that
 * the plain path began.
 */
export type Kernel = (
  source: Iterable<unknown>,
  stages: readonly Stage[],
  machines?: readonly (Machine | undefined)[],
) => unknown;

/**
 * Generates the kernel for stages that end in a terminal. In the text, stage `i` has the callback
 * `f{i}`, the machine `m{i}`, and a block `L{i}` to break out of when it stops.
 */
export function generateKernel(loop: Loop, stages: readonly Stage[]): Kernel | undefined {
  /** The code that takes the item in the variable `x` through stage `i` and all after it. */
  function through(i: number, x: string): string {
    const stage = stages[i];
    if (!stage) return "";
    const y = `x${i}`;
    if (stage.kind === MAP) return `const ${y}=f${i}(${x});${through(i + 1, y)}`;
    if (stage.kind === FILTER) return `if(f${i}(${x})){${through(i + 1, x)}}`;

    const { needsAnswer, carried, output, outputs } = methodsOf(stage);
    const m = `m${i}`;
    const args = `(${x},a${i})`;
    let answer = stage.callback ? `f${i}(${carried ? `${m}.carried(),` : ""}${x})` : x;
    if (needsAnswer) answer = `${m}.needsAnswer()?${answer}:${x}`;
    const pass = outputs
      ? `for(const ${y} of ${m}.outputs${args}){`
      : `{const ${y}=${output ? `${m}.output${args}` : x};`;
    return (
      `const a${i}=${answer},v${i}=${m}.accept${args};` +
      `if(v${i}&${PASS})${pass}${through(i + 1, y)}}if(v${i}&${STOP})break L${i};`
    );
  }

  let setup = "";
  let code = `${loop}${through(0, "x")}}`;
  stages.forEach((stage, i) => {
    const { accept, before, after } = methodsOf(stage);
    setup += `const f${i}=stages[${i}].callback;`;
    if (accept) setup += `const m${i}=ms?ms[${i}]:new stages[${i}].kind(stages[${i}].setting);`;
    if (before) code = `if(!ms)for(const x of m${i}.before()){${through(i, "x")}}${code}`;
    if (after) code += `for(const x of m${i}.after()){${through(i + 1, "x")}}`;
    code = `L${i}:{${code}}`;
  });
  return generate("s,stages,ms", `${setup}${code}return m${stages.length - 1}.result()`);
}
