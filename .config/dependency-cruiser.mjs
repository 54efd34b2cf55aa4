// Which source may import which. apps/checks/test/structure runs these rules.
import { readdirSync } from "node:fs";

const BELOW_SWEEP = ["core", "internal", "iter", "memo", "matrix", "task", "store", "parallel"];

/** @type {Record<string, string[]>} A package that is not listed may import no other. */
const MAY_IMPORT = {
  internal: ["core"],
  matrix: ["internal/src/warnings"],
  iter: ["core", "internal"],
  memo: ["core", "internal"],
  compiler: ["core", "internal", "iter"],
  task: ["core", "internal", "iter", "matrix"],
  store: ["core", "internal", "task"],
  parallel: ["core", "internal", "iter", "task"],
  sweep: BELOW_SWEEP,
  cli: [...BELOW_SWEEP, "sweep"],
};

const layers = readdirSync(new URL("../packages", import.meta.url)).map((name) => ({
  name: "layers",
  from: { path: `^packages/${name}/` },
  to: {
    path: "^packages/",
    pathNot: [name, ...(MAY_IMPORT[name] ?? [])].map((allowed) => `^packages/${allowed}/`),
  },
}));

const rules = [
  ...layers,
  {
    name: "portable",
    comment:
      "The first four packages use nothing of Node's, and no third party. Of the private package they bundle only the checks, keys and warnings, which keep the same rule.",
    from: { path: "^packages/(core|iter|memo|matrix|internal/src/(checks|keys|warnings))/" },
    to: { pathNot: "^packages/(?!internal/src/(?!checks/|keys/|warnings/))" },
  },
  {
    name: "by-name-only",
    comment: "Another package is imported by its name, never by a path.",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: { path: "^(packages|apps)/", pathNot: "^$1/", dependencyTypes: ["local"] },
  },
  {
    name: "apps-are-users",
    comment: "An /extend export is for other packages.",
    from: { path: "^apps/" },
    to: { path: "^packages/[^/]+/dist/extend\\." },
  },
  { name: "resolves", from: {}, to: { couldNotResolve: true } },
  {
    name: "no-cycle",
    comment: "Imports of types count too. Types that refer to each other belong in one file.",
    from: {},
    to: { circular: true },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    exclude: "\\.test(-d)?\\.ts$",
    doNotFollow: "node_modules|/dist/",
    // Reads the source, so that imports of types are seen too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
    },
  },
};
