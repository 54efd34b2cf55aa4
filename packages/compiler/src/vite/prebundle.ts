import { join } from "node:path";
import { INSTALLED } from "../files.ts";
import { locate } from "../installed-iter.ts";

/** The part of Vite's configuration that says which packages its dev server bundles in advance. */
interface Config {
  root?: string;
  optimizeDeps?: { include?: string[]; exclude?: string[]; noDiscovery?: boolean };
}

/**
 * Has the dev server bundle `iter/extend` whenever it bundles iter. Vite looks for imports in files
 * that are not yet compiled, so it would otherwise find this one late, and reload the page.
 */
export function prebundleExtend({ root = ".", optimizeDeps = {} }: Config): Config {
  const { include = [], exclude = [], noDiscovery } = optimizeDeps;
  const entries = ["@millrace", "millrace"].flatMap((prefix) => {
    const iter = `${prefix}/iter`;
    const isExcluded = exclude.includes(iter) || exclude.includes(prefix);
    if (isExcluded || (noDiscovery && !include.includes(iter))) return [];
    const path = locate(`${iter}/extend`, join(root, "index.html"));
    return path && INSTALLED.test(path) ? [`${iter}/extend`] : [];
  });
  return { optimizeDeps: { include: entries } };
}
