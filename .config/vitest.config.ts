import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root: string = fileURLToPath(new URL("..", import.meta.url));

export default defineConfig({
  root,
  resolve: {
    // Tests see their sibling packages' source, so that an edit needs no build.
    alias: [
      { find: /^@millrace\/(\w+)(\/\w+)?$/, replacement: `${root}packages/$1/src$2/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/{src,test}/**/*.test.ts"],
    // Leak tests drive the collector.
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    setupFiles: [".config/seed.ts"],
    typecheck: {
      enabled: true,
      include: ["packages/*/{src,test}/**/*.test-d.ts"],
      tsconfig: ".config/tsconfig.type-tests.json",
    },
  },
});
