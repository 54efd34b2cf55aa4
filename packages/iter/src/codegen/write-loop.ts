import { type Machine, Verdict } from "../machine.ts";

/** How a loop gets its items from `source`. Kernels are kept by shape, so each is made only once. */
export type SourceShape =
  /** By position, as from an array. */
  | { readonly kind: "indexed" }
  /** Through its iterator. */
  | { readonly kind: "iterable" }
  /** By nested loops with these `heads`, and the lines that come `before` them and set `item`. */
  | { readonly kind: "loops"; readonly before: Lines; readonly heads: Lines; readonly item: Lines }
  /** By position, and only on demand. No stage may have `outputs`, `before` or `after`. */
  | { readonly kind: "pulled" };

/** All that a loop's text depends on in one stage. */
export type StageShape = { readonly kind: "map" | "filter" } | MachineShape;

interface MachineShape {
  readonly kind: "machine";
  readonly hasCallback: boolean;
  /** Which of its optional methods the loop is to call. */
  readonly methods: readonly (keyof Machine)[];
}

type Lines = readonly string[];

/**
 * Writes the body of a function that runs a pipeline. The text depends on the shapes alone, which
 * are plain data, so it can be written without running the pipeline or seeing its callbacks.
 *
 * The caller declares what the text reads: `source`, and `callback0`, `machine0`, `callback1` and so
 * on, for each stage that has one. The last stage is a terminal, and the function returns its result.
 * For a `pulled` source it returns a function instead, which gives the next item to pass all the
 * stages, or its own argument once there is none.
 */
export function writeLoop(source: SourceShape, stages: readonly StageShape[]): string {
  const isPulled = source.kind === "pulled";
  /** Takes `item` through the stage at `position` and all that follow it. */
  const from = (position: number): Lines => {
    const stage = stages[position];
    if (!stage) return isPulled ? ["return item;"] : [];
    // A pull returns from the middle of its loop, so a stage's last item must end the source first.
    const ending =
      isPulled && stage.kind === "machine" ? [`if (verdict${position} & STOP) source = [];`] : [];
    return writeStage(stage, position, [...ending, ...from(position + 1)]);
  };

  // Each machine's block holds all that leads into it, so a machine stops by leaving its block.
  let lines = writeSource(source, from(0));
  stages.forEach((stage, position) => {
    if (stage.kind !== "machine") return;
    const machine = `machine${position}`;
    const itemsOf = (method: "before" | "after", entry: number): Lines =>
      stage.methods.includes(method)
        ? block(`for (item of ${machine}.${method}())`, from(entry))
        : [];
    lines = block(`stage${position}:`, [
      ...itemsOf("before", position),
      ...lines,
      ...itemsOf("after", position + 1),
    ]);
    if (stage.methods.includes("result")) lines = [...lines, `return ${machine}.result();`];
  });
  lines = [`const PASS = ${Verdict.Pass}, STOP = ${Verdict.Stop};`, "let item;", ...lines];
  if (isPulled) lines = ["let index = 0;", ...block("return (end) =>", [...lines, "return end;"])];
  return lines.join("\n");
}

/** Runs `body` with each item of the source in `item`. */
function writeSource(source: SourceShape, body: Lines): Lines {
  switch (source.kind) {
    case "indexed":
      return block("for (let index = 0; index < source.length; index++)", [
        "item = source[index];",
        ...body,
      ]);
    case "iterable":
      return block("for (item of source)", body);
    case "pulled":
      return block("while (index < source.length)", ["item = source[index++];", ...body]);
    case "loops":
      return [
        ...source.before,
        ...source.heads.reduceRight<Lines>(
          (inner, head) => block(head, inner),
          [...source.item, ...body],
        ),
      ];
  }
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

  let call = `callback${position}(${methods.includes("carried") ? `${machine}.carried(), ` : ""}item)`;
  if (methods.includes("needsAnswer")) call = `${machine}.needsAnswer() ? ${call} : item`;

  let passOn = rest;
  if (methods.includes("outputs")) {
    passOn = block(`for (item of ${machine}.outputs(item, ${answer}))`, rest);
  } else if (methods.includes("output")) {
    passOn = [`item = ${machine}.output(item, ${answer});`, ...rest];
  }

  return [
    ...(hasCallback ? [`const ${answer} = ${call};`] : []),
    `const ${verdict} = ${machine}.accept(item, ${answer});`,
    ...(methods.includes("result") ? [] : block(`if (${verdict} & PASS)`, passOn)),
    `if (${verdict} & STOP) break stage${position};`,
  ];
}

function block(head: string, body: Lines): Lines {
  return [`${head} {`, ...body.map((line) => `  ${line}`), "}"];
}
