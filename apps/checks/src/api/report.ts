import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import type { Entry } from "./entries.ts";

const compilerOptions = {
  target: "ES2022",
  lib: ["ES2023", "DOM", "ESNext.Disposable"],
  module: "Preserve",
  types: [],
  strict: true,
  skipLibCheck: true,
};

function configure({ folder, declarations }: Entry, output: string): ExtractorConfig {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: output,
        reportTempFolder: output,
        // A type that has no export of its own still decides what users may write.
        includeForgottenExports: true,
      },
    },
  });
}

/** The report notes which declarations lack a comment, and a snapshot must not depend on that. */
function withoutNotes(report: string): string {
  const code = report.slice(report.indexOf("```ts") + "```ts".length, report.lastIndexOf("```"));
  return `${code.replace(/^ *\/\/.*\n/gm, "").trim()}\n`;
}

/** Each entry's declarations, sorted and with no comments, by its name. */
export function apiReports(entries: readonly Entry[]): Map<string, string> {
  const output = mkdtempSync(join(tmpdir(), "millrace-api-"));
  const additionalEntryPoints = entries.map(({ declarations }) => declarations);
  let compilerState: CompilerState | undefined;

  function report(entry: Entry): string {
    const config = configure(entry, output);
    compilerState ??= CompilerState.create(config, { additionalEntryPoints });
    Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      // Its advice is about release tags and the form of comments.
      messageCallback: (message) => {
        message.handled = true;
      },
    });
    return withoutNotes(readFileSync(join(output, "report.api.md"), "utf8"));
  }

  try {
    return new Map(entries.map((entry) => [entry.name, report(entry)]));
  } finally {
    rmSync(output, { recursive: true });
  }
}
