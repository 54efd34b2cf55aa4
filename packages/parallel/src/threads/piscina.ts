import { fileURLToPath } from "node:url";
import { isBundled, KEEP_EXTERNAL, requireUnbundled } from "@millrace/internal/files";
import type { Piscina } from "piscina";

type Options = ConstructorParameters<typeof Piscina>[0];

/** A piscina pool whose threads load our worker. */
export function createPiscina(options: Options): Piscina {
  const here = import.meta.url;
  if (isBundled(here, "@millrace/parallel")) {
    throw new Error(
      `threads: @millrace/parallel is inside a bundle, so it cannot find the file that its threads load. ${KEEP_EXTERNAL}`,
    );
  }
  // A thread loads the built worker, even when this file is run from its source.
  const worker = new URL(here.endsWith(".ts") ? "../../dist/worker.js" : "worker.js", here);
  // A bundled piscina would break the program as it starts, before the check above could explain.
  const piscina = requireUnbundled(here, "piscina") as { Piscina: typeof Piscina };
  return new piscina.Piscina({ ...options, filename: fileURLToPath(worker) });
}
