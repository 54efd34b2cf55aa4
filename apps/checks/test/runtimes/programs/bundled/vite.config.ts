import millrace from "@millrace/compiler/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [millrace({ report: true })],
  ssr: { noExternal: true },
  build: { ssr: "src/main.js", outDir: "out/vite", sourcemap: true },
});
