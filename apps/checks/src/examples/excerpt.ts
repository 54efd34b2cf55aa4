import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { aligned, type Example, problem, ROOT } from "./example.ts";
import { commentsIn, edited, parse } from "./syntax.ts";

/** Each line, without comments, imports and indentation. */
function bareLines(text: string): string[] {
  const file = parse(text);
  const ignored = [...commentsIn(file), ...file.statements.filter(ts.isImportDeclaration)];
  const blanks = ignored.map(({ pos, end }) => ({
    pos,
    end,
    text: text.slice(pos, end).replace(/./g, ""),
  }));
  return edited(text, blanks)
    .split("\n")
    .map((line) => line.trim());
}

/** Checks that an excerpt's lines stand, in order, in the file that it names. */
export function excerptProblems(excerpt: Example): string[] {
  const path = join(ROOT, excerpt.name);
  if (!existsSync(path)) return [problem(excerpt, `there is no file ${excerpt.name}`)];
  const original = bareLines(readFileSync(path, "utf8"));
  let next = 0;
  for (const [index, line] of bareLines(aligned(excerpt)).entries()) {
    if (line === "") continue;
    next = original.indexOf(line, next) + 1;
    if (next === 0) return [problem(excerpt, `${excerpt.name} does not go on: ${line}`, index + 1)];
  }
  return [];
}
