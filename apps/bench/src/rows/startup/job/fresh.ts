import { execFileSync } from "node:child_process";
import type { Contender } from "../../../harness/row.ts";
import type { Timed } from "../../../meters/cold.ts";

/** What the rows that time a new process have in common. */
export const once = {
  variants: [undefined],
  inputs: (): undefined[] => [undefined],
  answer: ({ result }: Timed): unknown => result,
};

export type Starter = Contender<undefined, undefined, Timed>;

/** Runs the statements `before` in a new Node process, and then times the `expression`. */
export function inNewProcess(before: string, expression: string): Starter {
  const program = `${before};
    const start = process.hrtime.bigint();
    const result = ${expression};
    const ns = Number(process.hrtime.bigint() - start);
    console.log(JSON.stringify({ ns, result }));`;
  return () => () =>
    JSON.parse(
      execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
        cwd: new URL(".", import.meta.url),
        encoding: "utf8",
      }),
    );
}
