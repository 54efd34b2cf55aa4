import { type Machine, Verdict } from "../machine.ts";

/**
 * How a loop gets its items from `source`: it writes the lines that run `body` with each of them in
 * `item`. Kernels are kept by shape, so each shape is made only once.
 */
export type SourceShape = (body: Lines) => Lines;

/** By position, as from an array. */
export const INDEXED: SourceShape = (body) =>
  block("for (let index = 0; index < source.length; index++)", ["item = source[index];", ...body]);

/** Through its iterator. */
export const ITERABLE: SourceShape = (body) => block("for (item of source)", body);

/** By position, and only on demand. No stage may have `outputs`, `before` or `after`. */
export const PULLED: SourceShape = (body) =>
  block("while (index < source.length)", ["item = source[index++];", ...body]);

/** All that a loop's text depends on in one stage. */
export type StageShape = { readonly kind: "map" | "filter" } | MachineShape;

interface MachineShape {
  readonly kind: "machine";
  readonly hasCallback: boolean;
  /** Anything that has the machine's optional methods as properties, such as its prototype. */
  readonly methods: Partial<Record<keyof Machine, unknown>>;
}

type Lines = readonly string[];

/**
 * Writes the body of a function that runs a pipeline. The text depends on the shapes alone,
 * so it can be written without running the pipeline or seeing its callbacks.
 *
 * The caller declares what the text reads: `source`, and `callback0`, `machine0`, `callback1` and so
 * on, for each stage that has one. The last stage is a terminal, and the function returns its result.
 * A loop that `isPulled` returns a function instead, which gives the next item to pass all the stages,
 * or its own argument once there is none. Its source keeps its place in `index`.
 *
 * A loop that `isResumed` takes over a pass that has begun, so it leaves out the `before` items.
 */
export function writeLoop(
  source: SourceShape,
  stages: readonly StageShape[],
  isResumed = false,
  isPulled = source === PULLED,
): string {
  /** Takes `item` through the stage at `position` and all that follow it. */
  const from = (position: number): Lines => {
    const stage = stages[position];
    if (!stage) return isPulled ? ["return item;"] : [];
    // A pull returns from the middle of its loop, so a stage's last item must end the source first.
    const ending =
      isPulled && stage.kind === "machine"
        ? [`if (verdict${position} & STOP) index = Infinity;`]
        : [];
    return writeStage(stage, position, [...ending, ...from(position + 1)]);
  };

  // Each machine's block holds all that leads into it, so a machine stops by leaving its block.
  let lines = source(from(0));
  stages.forEach((stage, position) => {
    if (stage.kind !== "machine") return;
    const machine = `machine${position}`;
    const itemsOf = (method: "before" | "after", entry: number): Lines =>
      stage.methods[method] ? block(`for (item of ${machine}.${method}())`, from(entry)) : [];
    lines = block(`stage${position}:`, [
      ...(isResumed ? [] : itemsOf("before", position)),
      ...lines,
      ...itemsOf("after", position + 1),
    ]);
    if (stage.methods.result) lines = [...lines, `return ${machine}.result();`];
  });
  lines = [`const PASS = ${Verdict.Pass}, STOP = ${Verdict.Stop};`, "let item;", ...lines];
  // A closure must check that a `let` has been initialised, which keeps V8 from optimising the loop.
  if (isPulled) lines = ["var index = 0;", ...block("return (end) =>", [...lines, "return end;"])];
  return lines.join("\n");
}

/** Takes `item` through one stage, and runs `rest` for whatever that passes on. */
function writeStage(stage: StageShape, position: number, rest: Lines): Lines {
  if (stage.kind === "machine") return writeMachine(stage, position, rest);
  const call = `callback${position}(item)`;
  return stage.kind === "map" ? [`item = ${call};`, ...rest] : block(`if (${call})`, rest);
}

function writeMachine(
  { hasCallback, methods }: MachineShape,
  position: number,
  rest: Lines,
): Lines {
  const machine = `machine${position}`;
  const verdict = `verdict${position}`;
  const answer = hasCallback ? `answer${position}` : "item";

  let call = `callback${position}(${methods.carried ? `${machine}.carried(), ` : ""}item)`;
  if (methods.needsAnswer) call = `${machine}.needsAnswer() ? ${call} : item`;

  let passOn = rest;
  if (methods.outputs) {
    passOn = block(`for (item of ${machine}.outputs(item, ${answer}))`, rest);
  } else if (methods.output) {
    passOn = [`item = ${machine}.output(item, ${answer});`, ...rest];
  }

  return [
    ...(hasCallback ? [`const ${answer} = ${call};`] : []),
    `const ${verdict} = ${machine}.accept(item, ${answer});`,
    ...(methods.result ? [] : block(`if (${verdict} & PASS)`, passOn)),
    `if (${verdict} & STOP) break stage${position};`,
  ];
}

/** Indents `body` between braces, after `head`. */
export function block(head: string, body: Lines): Lines {
  return [`${head} {`, ...body.map((line) => `  ${line}`), "}"];
}
