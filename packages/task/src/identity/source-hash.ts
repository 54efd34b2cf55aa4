import { types } from "node:util";
import { _, recipe } from "@millrace/core";
import { sha256 } from "../keys/sha256.ts";
import { Encoder } from "../values/internal/encoder.ts";
import { TextOutput } from "../values/internal/output.ts";
import { Refusal, worded } from "../values/internal/refusal.ts";
import { taskInfo } from "./task-info.ts";

const NATIVE = /^function [^(]*\(\) \{\s*\[native code\]\s*\}$/;

/** Bound functions and proxies all have this one text. Named native ones can be told apart. */
const OPAQUE = /^function \(\) \{\s*\[native code\]\s*\}$/;

const NO_SOURCE =
  "is a bound or native function, which has no source text; give the task a version";

function sourceOf(fn: unknown): string {
  // A checkout on Windows is the same code.
  return Function.prototype.toString.call(fn).replaceAll("\r\n", "\n");
}

/** Writes functions too: a task as its identity, a recipe as its call, and any other as its text. */
class SourceEncoder extends Encoder<string> {
  constructor(private readonly showsText: boolean) {
    super(new TextOutput(), true);
  }

  protected override other(value: object | symbol): void {
    if (value === _) this.tag("Hole");
    else if (types.isRegExp(value)) this.tag("RegExp", String(value));
    else if (typeof value === "function") this.function(value);
    else super.other(value);
  }

  private function(fn: unknown): void {
    const info = taskInfo(fn);
    // Every function that one combinator builds has the same text, so only its recipe says what it is.
    const built = recipe(fn);
    if (info) {
      this.tag("Task", [info.name, this.showsText ? info.identity : info.constants]);
    } else if (built?.op === "late") {
      throw new Refusal("is late, and may change at any time; pass it as an argument");
    } else if (built) {
      this.call(built.op, built.args);
    } else {
      const source = sourceOf(fn);
      if (OPAQUE.test(source)) throw new Refusal(NO_SOURCE);
      this.tag("Source", this.showsText ? source : "");
    }
  }
}

/** A hash of a function and of what it uses, with or without the text of the functions. */
export function sourceHash(name: string, fn: unknown, uses: unknown, showsText: boolean): string {
  const encode = (subject: string, value: unknown): string => {
    try {
      if (value === fn && !recipe(fn) && NATIVE.test(sourceOf(fn))) throw new Refusal(NO_SOURCE);
      return new SourceEncoder(showsText).encode(value);
    } catch (error) {
      throw worded(`task ${JSON.stringify(name)}`, subject, error);
    }
  };
  return `#${sha256(`millrace/source/1\n${encode("fn", fn)}\n${encode("uses", uses)}`)}`;
}
