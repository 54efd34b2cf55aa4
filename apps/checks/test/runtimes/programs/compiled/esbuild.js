import millrace from "@millrace/compiler/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["sweep.js", "tasks.js"],
  outdir: "out",
  bundle: true,
  format: "esm",
  platform: "node",
  // The caller and the threads then load the tasks from one file.
  splitting: true,
  external: ["@millrace/*"],
  plugins: [millrace()],
});
