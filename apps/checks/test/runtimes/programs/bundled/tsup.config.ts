import millrace from "@millrace/compiler/esbuild";
import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.js"],
  outDir: "out/tsup",
  format: ["cjs"],
  sourcemap: true,
  // As in a library's build, the output loads Millrace with `require`.
  external: [/^@millrace\//],
  esbuildPlugins: [millrace({ report: true })],
});
