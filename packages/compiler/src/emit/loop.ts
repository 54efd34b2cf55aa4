// Writes the functions that run one loop. The loop itself is iter's: this declares what it reads,
// and chooses among its forms by the source.
import { type SourceKind, type StageShape, writeLoop } from "@millrace/iter/extend";
import { isTerminal, type Loop, methodsOf, pulledStages, type Stage } from "./parts.ts";
import { block, type Lines, type Scope } from "./scope.ts";

/** The body of an iterator's `next`. Each sequence has a copy, so that V8 inlines its own loop. */
const NEXT: Lines = [
  "const end = this.enter();",
  "let item;",
  "try { item = this.pull(end); } catch (error) { this.fail(error); }",
  "return this.leave(item);",
];

/**
 * A map or a filter reaches its loop as its bare callback, and any other step as its stage. V8 does
 * not inline enough to see through a stage for each.
 */
export function isBare({ shape }: Stage): boolean {
  return shape.kind !== "machine";
}

/**
 * Declares the function that runs a loop, and gives its name. It takes the source, and then each
 * step's callback or stage.
 */
export function declareLoop({ stages }: Loop, scope: Scope): string {
  const writer = new LoopWriter(stages, scope);
  return isTerminal(stages.at(-1)) ? writer.declareRun() : writer.declareSequence();
}

class LoopWriter {
  private readonly words: readonly string[];
  private readonly parameters: readonly string[];

  constructor(
    private readonly stages: readonly Stage[],
    private readonly scope: Scope,
  ) {
    this.words = stages.map(({ step }) => step.name);
    this.parameters = ["source", ...stages.map(parameterOf)];
  }

  /** Arrays have a function to themselves, which keeps it short enough for V8 to inline. */
  declareRun(): string {
    const { scope, stages, words, parameters } = this;
    const others = scope.declare([...words, "iterable"], parameters, this.overOtherSources());
    return scope.declare(words, parameters, [
      ...this.fallBack(stages),
      `if (source == null || !${this.isIndexed()}) return ${others}(${parameters.join(", ")});`,
      ...declarations(stages),
      loopOver("indexed", stages),
    ]);
  }

  declareSequence(): string {
    const { scope, stages, words, parameters } = this;
    const pulled = pulledStages(stages);
    const args = ["source", this.stageList(), pulled.length, this.declareStart(pulled)];
    if (pulled.length === stages.length) args.push(scope.declare([...words, "next"], [], NEXT));
    return scope.declare(words, parameters, [
      ...this.fallBack(pulled),
      `return ${scope.call("compiledSequence", ...args)};`,
    ]);
  }

  /** Declares the function that starts a pass over a sequence, and gives its name. */
  private declareStart(pulled: readonly Stage[]): string {
    const { scope, stages, words } = this;
    const operands = pulled.map((stage, position) => {
      const value = `stages[${position}]${isBare(stage) ? ".callback" : ""}`;
      return `var ${parameterOf(stage, position)} = ${value};`;
    });
    const overOthers =
      pulled.length === stages.length
        ? [...this.overRange(pulled), loopOver("iterable", pulled)]
        : [loopOver("range", pulled)];
    return scope.declare(
      [...words, "start"],
      ["source", "stages"],
      [
        ...operands,
        ...declarations(pulled),
        ...block(`if (${this.isIndexed()})`, [loopOver("indexed", pulled)]),
        ...overOthers,
      ],
    );
  }

  private overOtherSources(): Lines {
    const { scope, stages, words } = this;
    // Items that come before the source's would run ahead of the `for…of` that must close it.
    const iterate = stages.some(({ shape }) => methodsOf(shape).includes("before"))
      ? [this.interpretation()]
      : [
          `const engine = ${scope.call("engineOf", "source")};`,
          `if (engine) return engine(source, ${this.stageList()});`,
          `source = ${scope.call("openSource", "source", JSON.stringify(words[0]))};`,
          loopOver("iterable", stages),
        ];
    return [...declarations(stages), ...this.overRange(stages), ...iterate];
  }

  private overRange(stages: readonly Stage[]): Lines {
    return block(`if (${this.scope.call("isRange", "source")})`, [loopOver("range", stages)]);
  }

  private isIndexed(): string {
    // The file may have a `Symbol` of its own.
    return this.scope.call("iteratesByIndex", "source[globalThis.Symbol.iterator]");
  }

  /** Leaves the pipeline to the engine if a stage has not the shape that its loop is written for. */
  private fallBack(stages: readonly Stage[]): Lines {
    const tests = stages.flatMap(({ shape, otherShapes }, position) =>
      otherShapes.flatMap((other) => testFor(other, shape, `stage${position}`) ?? []),
    );
    return tests.length > 0 ? [`if (${tests.join(" || ")}) ${this.interpretation()}`] : [];
  }

  private interpretation(): string {
    return `return ${this.scope.call("interpret", "source", this.stageList())};`;
  }

  private stageList(): string {
    const stages = this.stages.map((stage, position) => {
      const parameter = parameterOf(stage, position);
      return isBare(stage) ? `${this.scope.stageMaker(stage)}(${parameter})` : parameter;
    });
    return `[${stages.join(", ")}]`;
  }
}

function parameterOf(stage: Stage, position: number): string {
  return `${isBare(stage) ? "callback" : "stage"}${position}`;
}

/**
 * Declares the callbacks and machines that `writeLoop` reads, and that are not parameters. A closure
 * reads a `var` faster than a `const`, which it must check to have been initialised.
 */
function declarations(stages: readonly Stage[]): Lines {
  return stages.flatMap(({ shape }, position) => {
    if (shape.kind !== "machine") return [];
    const stage = `stage${position}`;
    return [
      ...(shape.hasCallback ? [`var callback${position} = ${stage}.callback;`] : []),
      `var machine${position} = new ${stage}.kind(${stage}.setting);`,
    ];
  });
}

function loopOver(source: SourceKind, stages: readonly Stage[]): string {
  const shapes = stages.map(({ shape }) => shape);
  return writeLoop(source, shapes);
}

/** A condition that holds of a stage with the `other` shape, and not of one with the `usual`. */
function testFor(other: StageShape, usual: StageShape, stage: string): string | undefined {
  if (other.kind !== "machine" || usual.kind !== "machine") return undefined;
  const test = (isSet: boolean, path: string): string => `${isSet ? "" : "!"}${stage}.${path}`;
  if (other.hasCallback !== usual.hasCallback) return test(other.hasCallback, "callback");
  const [others, usuals] = [methodsOf(other), methodsOf(usual)];
  const method = [...others, ...usuals].find(
    (name) => others.includes(name) !== usuals.includes(name),
  );
  return method && test(others.includes(method), `kind.prototype.${method}`);
}
