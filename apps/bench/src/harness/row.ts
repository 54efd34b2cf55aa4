/** The code that is measured. It is called with each of the row's inputs in turn. */
export type Operation<Input = unknown, Output = unknown> = (input: Input) => Output;

/** Sets up one way to do a row's job, importing its own library. Setting up is not measured. */
export interface Contender<Variant = unknown, Input = unknown, Output = unknown> {
  (variant: Variant): Operation<Input, Output> | Promise<Operation<Input, Output>>;
  readonly minNode?: number;
}

/** A way to put a figure on an operation. Lower is better. */
export interface Meter {
  readonly name: string;
  /** Its figures depend on neither the machine's speed nor V8's warmth: one cold round will do. */
  readonly steady?: true;
  measure(operation: Operation, inputs: readonly unknown[]): number | Promise<number>;
  format(figure: number): string;
}

/** What to measure, and the most that Millrace may cost. With no limit, figures are only shown. */
export interface Target {
  readonly meter: Meter;
  /** A limit as a multiple of the baseline. */
  readonly ratio?: number;
  /** A limit in the meter's unit. */
  readonly figure?: number;
}

/** One job, the ways to do it, and what Millrace promises for it. */
export interface Row<Variant = unknown, Input = unknown, Output = unknown> {
  /** What filters match: short, and unique among all rows. */
  readonly name: string;
  readonly title: string;
  /** A contender's name, or `FASTEST_PEER`. */
  readonly baseline: string;
  readonly targets: readonly Target[];
  /**
   * Sets of callbacks, each with a text of its own. The first is measured, after the
   * contender has been exercised with all the others. Steady meters need only one.
   */
  readonly variants: readonly Variant[];
  /** When one call takes nanoseconds, give hundreds: the loop over them is the innermost. */
  readonly inputs: () => readonly Input[];
  readonly byHand?: Record<string, Contender<Variant, Input, Output>>;
  readonly millrace: Contender<Variant, Input, Output>;
  readonly peers?: Record<string, Contender<Variant, Input, Output>>;
  /** Turns an output that is not plain data into some, so that contenders can be compared. */
  readonly answer?: (output: Output) => unknown;
  readonly nodeFlags?: readonly string[];
  /** The row is skipped on a Node whose major version is lower. */
  readonly minNode?: number;
}

export const MILLRACE = "Millrace";
export const FASTEST_PEER = "fastest peer";
const MIN_VARIANTS = 7;

/** Checks a row, and gives its contenders their parameter types. */
export function row<Variant, Input, Output>(definition: Row<Variant, Input, Output>): Row {
  // The harness only hands a row's own values back to it, so it can forget their types.
  const checked = definition as Row;
  const { name, variants, baseline, peers = {} } = checked;
  if (!isSteady(checked) && variants.length < MIN_VARIANTS) {
    throw new RangeError(`${name}: needs ${MIN_VARIANTS} or more variants, got ${variants.length}`);
  }
  const baselines = Object.keys(contenders(checked));
  if (Object.keys(peers).length > 0) baselines.push(FASTEST_PEER);
  if (!baselines.includes(baseline)) {
    throw new RangeError(
      `${name}: baseline must be one of ${baselines.join(", ")}, got ${baseline}`,
    );
  }
  return checked;
}

/** Marks a contender that takes part only from this major version of Node on. */
export function fromNode<Variant, Input, Output>(
  minNode: number,
  contender: Contender<Variant, Input, Output>,
): Contender<Variant, Input, Output> {
  return Object.assign((variant: Variant) => contender(variant), { minNode });
}

export function isSteady({ targets }: Row): boolean {
  return targets.every(({ meter }) => meter.steady);
}

export function contenders({ byHand, millrace, peers }: Row): Record<string, Contender> {
  return { ...byHand, [MILLRACE]: millrace, ...peers };
}
