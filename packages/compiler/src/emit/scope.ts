import type * as extend from "@millrace/iter/extend";
import type { Module } from "../site.ts";
import type { Stage } from "./parts.ts";

/** The format of the code that this folder writes. `checkFormat` says what that covers. */
export const FORMAT = 1;

export type Lines = readonly string[];

/** What the text of one site adds to its file. Only names and numbers go into it. */
export class Scope {
  constructor(readonly module: Module) {}

  /** A call of an export of `iter/extend`. */
  call(name: keyof typeof extend, ...args: readonly (string | number)[]): string {
    return `${this.module.importName("iter/extend", name)}(${args.join(", ")})`;
  }

  /** The name of the function that checks a step's arguments and makes its stage. */
  stageMaker({ step }: Stage): string {
    return this.module.importName("iter/extend", `${step.name}Stage`);
  }

  /**
   * Declares a function, and gives its name. A declaration is hoisted, so a cycle of imports can
   * call it before its module has run.
   */
  declare(words: readonly string[], parameters: readonly string[], body: Lines): string {
    const name = this.module.uniqueName(words.join("_"));
    this.module.declare(block(`function ${name}(${parameters.join(", ")})`, body).join("\n"));
    return name;
  }
}

/** Indents a body, any of whose entries may hold several lines. */
export function block(head: string, body: Lines): Lines {
  return [`${head} {`, ...body.map((text) => text.replace(/^/gm, "  ")), "}"];
}
