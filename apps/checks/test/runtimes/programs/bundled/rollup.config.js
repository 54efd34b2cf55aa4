import millrace from "@millrace/compiler/rollup";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import typescript from "rollup-plugin-esbuild";

export default {
  input: "src/main.js",
  output: { dir: "out/rollup", sourcemap: true },
  plugins: [millrace({ report: true }), nodeResolve(), typescript()],
};
