import { isBundled, KEEP_EXTERNAL, requireUnbundled } from "@millrace/internal/files";

type Parameter = string | number | null;

/** The part of `node:sqlite` that is used, which `@photostructure/sqlite` has too. */
export interface Database {
  exec(sql: string): void;
  prepare(sql: string): Statement<unknown>;
  function(name: string, fn: (value: unknown) => null): void;
  close(): void;
}

export interface Statement<Row> {
  get(...parameters: Parameter[]): Row | undefined;
  all(...parameters: Parameter[]): Row[];
  run(...parameters: Parameter[]): unknown;
}

interface Binding {
  DatabaseSync: new (path: string, options: { readOnly: boolean }) => Database;
}

export function builtInBinding(): Binding | undefined {
  // Node 20's types do not know the module.
  return process.getBuiltinModule("node:sqlite") as Binding | undefined;
}

export function loadBinding(): Binding {
  try {
    return (
      builtInBinding() ?? (requireUnbundled(import.meta.url, "@photostructure/sqlite") as Binding)
    );
  } catch (cause) {
    if (isBundled(import.meta.url, "@millrace/store")) {
      throw new Error(
        `this Node has no SQLite, and @millrace/store cannot load its own from inside a bundle. ${KEEP_EXTERNAL}`,
        { cause },
      );
    }
    throw new Error(
      "this Node has no SQLite, and @photostructure/sqlite did not load. Use Node 22.13 or later, or run: npm install @photostructure/sqlite@1.2.1",
      { cause },
    );
  }
}
