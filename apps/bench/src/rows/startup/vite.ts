import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkCompiled } from "../../harness/compiled.ts";
import { row } from "../../harness/row.ts";
import { cold } from "../../meters/cold.ts";
import { once, type Starter } from "./job/fresh.ts";
import { FILES, FILES_WITH_MILLRACE, writeProject } from "./job/project.ts";

const PLUGIN = `(await import("@millrace/compiler/vite")).default({
  report: (site) => sites.push(site),
})`;

/** Times a build, with the loading of Vite and of the plugin, and then runs what it has built. */
const program = (entry: string, plugins: string): string => `
  const sites = [];
  const start = process.hrtime.bigint();
  const { build } = await import("vite");
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [${plugins}],
    build: { write: false, rolldownOptions: { input: ${JSON.stringify(entry)} } },
  });
  const ns = Number(process.hrtime.bigint() - start);
  await import("data:text/javascript," + encodeURIComponent(output[0].code));
  console.log(JSON.stringify({ ns, result: globalThis.total, sites }));`;

function building({ withPlugin }: { withPlugin: boolean }): Starter {
  return () => {
    // Here, the files find the packages that this app depends on.
    const folder = mkdtempSync(fileURLToPath(new URL("vite-", import.meta.url)));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    const args = [
      "--input-type=module",
      "--eval",
      program(writeProject(folder), withPlugin ? PLUGIN : ""),
    ];

    return () => {
      const { sites, ...timed } = JSON.parse(
        execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" }),
      );
      if (!withPlugin) return timed;
      checkCompiled(sites);
      if (sites.length === FILES_WITH_MILLRACE) return timed;
      throw new Error(`The plugin compiled ${sites.length} pipelines of ${FILES_WITH_MILLRACE}`);
    };
  };
}

export default row({
  ...once,
  name: "compiled-vite-build",
  title: `A Vite build of ${FILES.toLocaleString("en")} files, of which ${FILES_WITH_MILLRACE} use Millrace`,
  baseline: "without the plugin",
  targets: [{ meter: cold(7), ratio: 1.1 }],
  byHand: { "without the plugin": building({ withPlugin: false }) },
  millrace: building({ withPlugin: true }),
});
