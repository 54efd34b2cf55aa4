import type { Imports } from "../../../harness/source.ts";

/** What a contender imports to write a pipeline of these steps with Millrace. */
export function iter(...steps: string[]): Imports {
  return { "@millrace/core": ["flow", "pipe"], "@millrace/iter": steps };
}

export function asyncIter(...steps: string[]): Imports {
  return { "@millrace/core": ["pipe"], "@millrace/iter/async": steps };
}

export const LODASH: Imports = { lodash: ["default as _"] };
