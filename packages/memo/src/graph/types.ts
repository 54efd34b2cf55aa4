/** The inputs and nodes of one run of a graph. A node computes when it is first read. */
export type GraphRun<Inputs, Nodes> = Readonly<Inputs> & Nodes;

/** Named steps over some inputs. It never changes: `node` gives a new graph. */
export interface Graph<Inputs, Nodes = unknown> {
  /** Gives a graph with one more step. `fn` reads inputs and earlier nodes from its argument. */
  node<Name extends string, Result>(
    name: Name & NoInfer<FreeName<Name, keyof Inputs | keyof Nodes>>,
    fn: (values: GraphRun<Inputs, Nodes>) => Result,
  ): Graph<Inputs, Nodes & { readonly [Key in Name]: Result }>;

  /** Starts a run on a shallow copy of `inputs`. Nothing computes until it is read. */
  run(
    ...inputs: Record<never, never> extends Inputs ? [inputs?: Inputs] : [inputs: Inputs]
  ): GraphRun<Inputs, Nodes>;

  /**
   * Gives a new run in which only the nodes that read a changed value compute again. Values are
   * compared by `Object.is`, and async nodes by what they resolve to. `run` stays as it was.
   */
  update(run: GraphRun<Inputs, Nodes>, changes: Partial<Inputs>): GraphRun<Inputs, Nodes>;

  /** Draws what has been read so far in `run` as a Mermaid flowchart. It computes nothing. */
  toMermaid(run: GraphRun<Inputs, Nodes>): string;
}

/** Nothing more to satisfy for a name that is free, and otherwise the reason why it is not. */
type FreeName<Name extends string, Taken> = Name extends "then"
  ? { error: "a node named then would make a run look like a promise" }
  : Name extends Literals<Taken>
    ? { error: `the name ${Name} is taken` }
    : unknown;

/** Leaves out `string` and patterns such as `n${number}`, which only run time can tell apart. */
type Literals<Name> = Name extends string
  ? Record<never, never> extends Record<Name, never>
    ? never
    : Name
  : never;
