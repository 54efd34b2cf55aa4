import { Cursor } from "../../engine/cursor.ts";
import { type Pipeline, unwind } from "../../engine/pipeline.ts";
import { inputsOf, isOneShot } from "../../engine/source.ts";
import { Builtin, link, STAGE } from "../../engine/stage.ts";
import { leavesOf } from "../../internal/leaves.ts";
import { DrawnPass, END } from "./drawn-pass.ts";
import { Inputs } from "./inputs.ts";
import { closeAll } from "./release.ts";

type Input = Iterable<unknown>;

/** Stands in for an item while more input is needed to make one. */
const WAITING: unique symbol = /* @__PURE__ */ Symbol("waiting");

/** The inputs of a `concat`, whether or not there are steps after it. */
function nestedIn(input: Input): readonly Input[] | undefined {
  let source = input as Pipeline;
  while (source[STAGE]) source = source.input as Pipeline;
  return inputsOf(source, "concat");
}

/** The steps of a pipeline, handed their items one at a time instead of reading its source. */
class Steps {
  readonly cursor: Cursor<unknown>;
  private input: unknown;
  private output: unknown;

  constructor(pipeline: Input) {
    const callback = (item: unknown): void => {
      this.output = item;
    };
    const last = link({ op: "concat", kind: Builtin.Map, callback, setting: undefined });
    const next = (): IteratorResult<unknown> => ({ done: this.input === END, value: this.input });
    this.cursor = new Cursor({ [Symbol.iterator]: () => ({ next }) }, unwind(pipeline, last)[1]);
  }

  /** Takes an item, `END`, or `WAITING` for no news, and answers with one of the three. */
  run(input: unknown): unknown {
    this.input = input;
    this.output = WAITING;
    return this.cursor.advance(input === WAITING ? 0 : 1) ? this.output : END;
  }
}

/** The outermost `concat`, or one that reaches the level before it through `steps`. */
interface Level {
  /** The inputs still to come, the next one last. */
  readonly pending: Input[];
  readonly steps: Steps | undefined;
}

/**
 * One pass over a `concat`. It reads the `concat`s inside it in the same loop, so their depth cannot
 * overflow the call stack, and costs an item nothing but the steps that it goes through.
 */
export class Concatenation extends DrawnPass<unknown> {
  private readonly levels: Level[];
  private readonly inputs: Inputs<unknown>;
  /** The positions of the one-shot inputs that have not been reached. They are opened at the start. */
  private readonly unreached: Map<Input, number>;
  /** The position of the input that the last level is reading. */
  private position: number | undefined;

  constructor(inputs: readonly Input[]) {
    super();
    const oneShots = leavesOf(inputs, nestedIn, new Set()).filter(isOneShot);
    this.inputs = new Inputs(oneShots);
    this.unreached = new Map(oneShots.map((input, position) => [input, position]));
    this.levels = [{ pending: [...inputs].reverse(), steps: undefined }];
  }

  protected draw(): unknown {
    const { levels } = this;
    // `outcome` is what the level at `depth` has for the one before it.
    let depth = 0;
    let outcome: unknown = WAITING;
    for (;;) {
      if (outcome === WAITING) {
        if (depth + 1 < levels.length) depth++;
        else outcome = this.read(levels[depth] as Level);
      } else if (depth === 0) {
        return outcome;
      } else {
        if (outcome === END) {
          this.closeFrom(depth);
          outcome = WAITING;
        }
        depth--;
      }
      const { steps } = levels[depth] as Level;
      if (steps !== undefined) outcome = steps.run(outcome);
    }
  }

  protected close(): void {
    const closers = this.levels.map((level) => () => level.steps?.cursor.return());
    closeAll([...closers, () => this.closeCurrent(), () => this.inputs.close()], call);
  }

  /** The next item of the last level, `END`, or `WAITING` if it has added a level. */
  private read({ pending }: Level): unknown {
    for (;;) {
      const item = this.position === undefined ? END : this.inputs.pull(this.position);
      if (item !== END) return item;
      this.position = undefined;
      const input = pending.pop();
      if (input === undefined) return END;
      const nested = nestedIn(input);
      if (!nested) {
        this.position = this.unreached.get(input) ?? this.inputs.add(input);
        this.unreached.delete(input);
      } else if ((input as Pipeline)[STAGE]) {
        this.levels.push({ pending: [...nested].reverse(), steps: new Steps(input) });
        return WAITING;
      } else {
        for (let i = nested.length - 1; i >= 0; i--) pending.push(nested[i] as Input);
      }
    }
  }

  /** Drops a level whose steps want no more, with the levels after it and all that they hold. */
  private closeFrom(depth: number): void {
    const dropped = this.levels.splice(depth);
    const skipped = dropped.flatMap((level) => level.pending).reverse();
    const closers = dropped.map((level) => () => level.steps?.cursor.return());
    closeAll([...closers, () => this.closeCurrent()], call);
    for (const input of leavesOf(skipped, nestedIn, new Set())) {
      const position = this.unreached.get(input);
      this.unreached.delete(input);
      if (position !== undefined) this.inputs.closeOne(position);
    }
  }

  private closeCurrent(): void {
    const { position } = this;
    this.position = undefined;
    if (position !== undefined) this.inputs.closeOne(position);
  }
}

function call(action: () => unknown): void {
  action();
}
