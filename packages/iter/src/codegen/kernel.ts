import { generate } from "@millrace/core/extend";
import { Verdict } from "../engine/machine.ts";
import { Builtin, type Link, methodsOf } from "../engine/stage.ts";
import { type Loop, RESUMED_LOOP, SKIP_LOOP } from "./loops.ts";

/**
 * A whole pipeline as one generated loop. It is given its callbacks and settings in the links, so
 * it is right for any pipeline with the same kinds of stage. For `SKIP_LOOP`, the source is a cursor.
 */
export type Kernel = (source: object, first: Link | undefined) => unknown;

/**
 * Generates the kernel for stages that end in a terminal, or for `SKIP_LOOP`. In the text, `x` is the item and `#` the
 * number of a stage, which has the callback `f#`, the machine `m#`, and a block `L#`
 * to break out of when it stops.
 */
export function generateKernel(loop: Loop, first: Link): Kernel | undefined {
  // Longer pipelines stay plain: V8 would not inline so many callbacks.
  const MOST_STAGES = 64;
  const links: Link[] = [];
  for (let link: Link | undefined = first; link; link = link.next) {
    if (loop === SKIP_LOOP && methodsOf(link)) break;
    if (links.push(link) > MOST_STAGES) return undefined;
  }

  /** The code that takes `x` through stage `i` and all after it. None gets past a terminal. */
  const through = (i: number): string =>
    links[i] ? numbered(stageCode(links[i], through(i + 1)), i) : "return s.walk(x,l)";

  // A machine that is certain to be new never leaves the loop, so V8 keeps its state in registers.
  const resumes = loop === RESUMED_LOOP;
  let setup = "";
  let code = `${loop}${through(0)}}`;
  links.forEach((link, i) => {
    const machine = methodsOf(link);
    if (machine) setup += resumes ? "let m#=l.machine;" : "let m#=new l.kind(l.setting);";
    if (machine?.before && !resumes) code = `for(x of m#.before()){${through(i)}}${code}`;
    if (machine?.after) code += `for(x of m#.after()){${through(i + 1)}}`;
    setup = numbered(`${setup}let f#=l.callback;l=l.next;`, i);
    code = numbered(`L#:{${code}}${machine?.result ? "return m#.result()" : ""}`, i);
  });
  return generate("s,l,x", setup + code);
}

/** The code of one stage, around the code of those after it. */
function stageCode(link: Link, rest: string): string {
  const machine = methodsOf(link);
  if (!machine) return link.kind === Builtin.Map ? `x=f#(x);${rest}` : `if(f#(x)){${rest}}`;
  let answer = link.callback ? (machine.carried ? "f#(m#.carried(),x)" : "f#(x)") : "x";
  if (machine.needsAnswer) answer = `m#.needsAnswer()?${answer}:x`;
  let pass = machine.output ? "x=m#.output(x,a);" : "";
  if (machine.outputs) pass = "for(x of m#.outputs(x,a))";
  return `let a=${answer},v=m#.accept(x,a);if(v&${Verdict.Pass}){${pass}{${rest}}}if(v&${Verdict.Stop})break L#`;
}

function numbered(code: string, stage: number): string {
  return code.replaceAll("#", `${stage}`);
}
