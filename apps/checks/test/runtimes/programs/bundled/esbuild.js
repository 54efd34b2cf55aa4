import millrace from "@millrace/compiler/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["src/main.js"],
  outdir: "out/esbuild",
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [millrace({ report: true })],
});
