// What each bundler asks of a plugin. Their own types would make users install all of them.

/** A plugin for Rollup or Vite. Its hooks are for the bundler alone. */
export interface RollupPlugin {
  /** What the bundler calls it in messages. */
  name: string;
}

/** A plugin for esbuild. */
export interface EsbuildPlugin {
  /** What esbuild calls it in messages. */
  name: string;
  /** Called by esbuild, once for each build. */
  setup(build: unknown): void | Promise<void>;
}

/** A plugin for webpack. */
export interface WebpackPlugin {
  /** Called by webpack, once for each compiler. */
  apply(compiler: unknown): void;
}
