import { fileURLToPath } from "node:url";
import type { Imports } from "./source.ts";

export interface Bundle {
  readonly code: string;
  readonly exports: readonly string[];
}

/** What esbuild ships to a browser for these imports, taken from the built packages. */
export function bundle(imports: Imports, { minify = true } = {}): Promise<Bundle> {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export { ${names.join(", ")} } from "${from}";`)
    .join("\n");
  return bundleModule(contents, { minify });
}

/** The same for the text of a module. */
export async function bundleModule(contents: string, { minify = true } = {}): Promise<Bundle> {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    format: "esm",
    minify,
    metafile: true,
    write: false,
  });
  return {
    code: outputFiles.map(({ text }) => text).join(""),
    exports: Object.values(metafile.outputs).flatMap((output) => output.exports),
  };
}
