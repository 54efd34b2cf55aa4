// Finds the examples in the manual.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { type Example, nameIn, ROOT } from "./example.ts";

interface MarkdownNode {
  readonly type: string;
  readonly lang?: string | null;
  readonly value?: string;
  readonly position?: { readonly start: { readonly line: number } };
  readonly children?: readonly MarkdownNode[];
}

const IN_REPOSITORY = /^(packages|apps|\.config)\//;
const UMBRELLA = /(?<=(?:from |import |import\(|require\()["'])millrace\//g;
const COMMAND = /^npx millrace\b *(\w*)(?:\\\n|.)*/gm;

/** The path of every page, from the repository's folder. */
export function pages(): string[] {
  const inside = (folder: string): string[] =>
    readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
  const readmes = ["packages", "apps"].flatMap(inside).map((folder) => `${folder}/README.md`);
  return ["README.md", ...inside("docs"), ...readmes].filter(
    (path) => path.endsWith(".md") && existsSync(join(ROOT, path)),
  );
}

function blocksIn(node: MarkdownNode): MarkdownNode[] {
  return node.type === "code" ? [node] : (node.children ?? []).flatMap(blocksIn);
}

function commands(source: string, firstLine: number, script: string): Example[] {
  return [...script.matchAll(COMMAND)].map(({ 0: text, 1: name = "", index }) => {
    const line = firstLine + script.slice(0, index).split("\n").length - 1;
    return { kind: "command", source, line, name, text };
  });
}

function code(source: string, line: number, text: string, language: string): Example {
  const extension = language === "js" && /\brequire\(/.test(text) ? "cjs" : language;
  const name = nameIn(text) ?? `line-${line}.${extension}`;
  if (IN_REPOSITORY.test(name)) return { kind: "excerpt", source, line, name, text };
  return { kind: "code", source, line, name, text: text.replace(UMBRELLA, "@millrace/") };
}

export function examplesInPage(source: string, markdown: string): Example[] {
  return blocksIn(fromMarkdown(markdown)).flatMap(({ lang, value = "", position }) => {
    const line = (position?.start.line ?? 0) + 1;
    if (lang === "ts" || lang === "typescript") return code(source, line, value, "ts");
    if (lang === "js" || lang === "javascript") return code(source, line, value, "js");
    return lang === "sh" || lang === "bash" ? commands(source, line, value) : [];
  });
}
