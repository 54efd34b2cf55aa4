import millrace from "@millrace/compiler/vite";
import { defineConfig } from "vite";

export default defineConfig(({ mode }) => ({
  plugins: mode === "uncompiled" ? [] : [millrace()],
  build: {
    outDir: `out/page-${mode}`,
    rolldownOptions: { input: "src/page.js", output: { entryFileNames: "page.js" } },
  },
}));
