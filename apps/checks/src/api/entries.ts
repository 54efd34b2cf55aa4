import { join, posix } from "node:path";
import { packages } from "../structure/workspace.ts";

export interface Entry {
  /** What follows `@millrace/` in an import, such as `iter/async`. */
  readonly name: string;
  /** The folder of its package. */
  readonly folder: string;
  /** The path of its built declarations. */
  readonly declarations: string;
}

export const entries: readonly Entry[] = packages.flatMap(({ name, folder, subpaths }) =>
  subpaths.map((subpath) => ({
    name: posix.join(name, subpath),
    folder,
    declarations: join(folder, "dist", `${subpath.slice(2) || "index"}.d.ts`),
  })),
);
