import { fileURLToPath } from "node:url";
import ts from "typescript";
import { defineConfig, type Plugin } from "vitest/config";

const root: string = fileURLToPath(new URL("..", import.meta.url));

/** Neither Vite nor Node handles standard decorators, so TypeScript compiles files that use them. */
const decorators: Plugin = {
  name: "decorators",
  enforce: "pre",
  transform(source: string, fileName: string) {
    if (!fileName.endsWith(".test.ts") || !/^\s*@\w/m.test(source)) return undefined;
    const { outputText, sourceMapText } = ts.transpileModule(source, {
      fileName,
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.Preserve,
        sourceMap: true,
      },
    });
    return { code: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ""), map: sourceMapText };
  },
};

export default defineConfig({
  root,
  plugins: [decorators],
  resolve: {
    // Tests see their sibling packages' source, so that an edit needs no build.
    alias: [
      { find: /^@millrace\/(\w+)(\/\w+)?$/, replacement: `${root}packages/$1/src$2/index.ts` },
    ],
  },
  test: {
    // Leak tests drive the collector.
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    setupFiles: [".config/seed.ts"],
    projects: [
      {
        extends: true,
        test: {
          name: "all",
          include: ["{packages,apps}/*/{src,test}/**/*.test.ts"],
          typecheck: {
            enabled: true,
            include: ["packages/*/{src,test}/**/*.test-d.ts"],
            tsconfig: ".config/tsconfig.type-tests.json",
          },
        },
      },
      {
        extends: true,
        test: {
          name: "no-codegen",
          execArgv: ["--disallow-code-generation-from-strings"],
          include: ["packages/iter/{src,test}/**/*.test.ts", "packages/core/**/compile.test.ts"],
          exclude: ["**/node_modules/**", "**/generation.test.ts"],
        },
      },
    ],
  },
});
