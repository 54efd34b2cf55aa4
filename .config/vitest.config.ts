// One config for every test. Started in a package's folder, it runs that package's quick tests.
// Started at the top, it runs any test, those of the release suite too.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";

const root: string = fileURLToPath(new URL("..", import.meta.url));

/** Such as `packages/memo`, or nothing at the top. */
const folder: string = relative(root, process.cwd()).replaceAll("\\", "/");

/** The release suite: tests that are slow, or need a browser or another runtime. */
const RELEASE: string[] = [
  "{packages,apps}/*/test/**/*.release.test.ts",
  "apps/checks/test/{examples,release,runtimes,structure}/*.test.ts",
];

/** Tests that the release suite runs again, on a host that forbids code generation. */
const WITHOUT_CODEGEN: string[] = [
  "packages/iter/{src,test}/**/*.test.ts",
  "packages/core/src/**/compile.test.ts",
];

/** Neither Vite nor Node handles standard decorators, so TypeScript compiles files that use them. */
const decorators: Plugin = {
  name: "decorators",
  enforce: "pre",
  async transform(source: string, fileName: string) {
    if (!fileName.endsWith(".test.ts") || !/^\s*@\w/m.test(source)) return undefined;
    const { default: ts } = await import("typescript");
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

// Loading the packages again for each file would take as long as the quick tests do. So their files
// share a process, and a test must undo any global setting that it changes.
const quick: TestProjectInlineConfiguration = {
  extends: true,
  test: {
    name: "quick",
    include: [`${folder || "{packages,apps}/*"}/{src,test}/**/*.test.ts`],
    exclude: RELEASE,
    isolate: false,
    typecheck: {
      enabled: !folder.startsWith("apps/"),
      include: [`${folder || "packages/*"}/{src,test}/**/*.test-d.ts`],
      tsconfig: `${folder || ".config"}/tsconfig.type-tests.json`,
    },
  },
};

const noCodegen: TestProjectInlineConfiguration = {
  extends: true,
  test: {
    name: "no-codegen",
    execArgv: ["--disallow-code-generation-from-strings"],
    include: WITHOUT_CODEGEN,
    exclude: [...RELEASE, "**/generation.test.ts"],
    isolate: false,
  },
};

const release: TestProjectInlineConfiguration = {
  extends: true,
  test: { name: "release", include: RELEASE },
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
    projects: folder === "" ? [quick, noCodegen, release] : [quick],
  },
});
