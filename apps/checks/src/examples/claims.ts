// Turns the comments that state a result into calls of probe.ts, without moving any line.
import ts from "typescript";
import { aligned, type Example } from "./example.ts";
import { commentsAt, commentsIn, type Edit, edited, lineAt, nodesIn, parse } from "./syntax.ts";

const CLAIM = /^\/\/\s*(=>|throws\b|prints\b) ?(.*)/;
const THROWN = /^([A-Z]\w*)(?:: (.+))?$/;
const STRING_OR_DIGITS = /"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|(-?\d+\.\d*)…/g;

interface Claim {
  readonly line: number;
  readonly verb: string;
  stated: string;
}

export interface Instrumented {
  readonly code: string;
  /** The lines from which the probe must report. */
  readonly claimed: readonly number[];
  /** The lines that state a result which no statement can be held to. */
  readonly stray: readonly number[];
}

function expression(stated: string): string {
  return stated.replace(STRING_OR_DIGITS, (whole: string, digits?: string) =>
    digits ? `new $probe.Digits("${digits}")` : whole,
  );
}

function isComplete(stated: string): boolean {
  const { diagnostics } = ts.transpileModule(`(${expression(stated)})`, {
    reportDiagnostics: true,
  });
  return diagnostics?.length === 0;
}

/** The claim just after a statement, and the lines that it takes. It may run over several. */
function claimAfter(statement: ts.Node): (Claim & { lines: number[] }) | undefined {
  const file = statement.getSourceFile();
  let claim: (Claim & { lines: number[] }) | undefined;
  let previous = lineAt(file, statement.end);
  for (const { pos, end } of commentsAt(file, statement.end)) {
    const line = lineAt(file, pos);
    if (line > previous + 1) break;
    previous = line;
    const comment = file.text.slice(pos, end);
    const [, verb, stated = ""] = CLAIM.exec(comment) ?? [];
    if (!claim) claim = verb ? { line, verb, stated, lines: [] } : undefined;
    else if (claim.verb === "prints" && verb === "prints") claim.stated += `\n${stated}`;
    else if (claim.verb === "=>" && !isComplete(claim.stated)) claim.stated += comment.slice(2);
    else break;
    claim?.lines.push(line);
  }
  return claim;
}

function around(node: ts.Node, before: string, after: string): Edit[] {
  return [
    { pos: node.getStart(), end: node.getStart(), text: before },
    { pos: node.end, end: node.end, text: after },
  ];
}

function valueIn(statement: ts.Node): ts.Expression | undefined {
  if (ts.isExpressionStatement(statement)) return statement.expression;
  if (!ts.isVariableStatement(statement)) return undefined;
  return statement.declarationList.declarations.at(-1)?.initializer;
}

function probeEdits(statement: ts.Node, { line, verb, stated }: Claim, source: string): Edit[] {
  const at = JSON.stringify(`${source}:${line}`);
  if (verb === "prints") {
    const check = `;$probe.printed(${at}, ${JSON.stringify(stated)});`;
    return around(statement, "$probe.listen();", check);
  }
  if (verb === "throws") {
    const [, name, message] = THROWN.exec(stated) ?? [];
    if (!name) return [];
    const check = `$probe.threw(${at}, $error, "${name}", ${JSON.stringify(message)})`;
    return around(statement, "try {", `;$probe.returned(${at}) } catch ($error) { ${check} }`);
  }
  const value = valueIn(statement);
  if (!value || !isComplete(stated)) return [];
  return around(value, `$probe.equal(${at}, (`, `), (${expression(stated)}))`);
}

function isInBlock({ parent }: ts.Node): boolean {
  return parent && (ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isCaseClause(parent));
}

/** `probe` is the URL of the compiled probe.ts. */
export function instrument(example: Example, probe: URL): Instrumented {
  const file = parse(aligned(example));
  const stated = commentsIn(file).filter(({ pos, end }) => CLAIM.test(file.text.slice(pos, end)));
  const stray = new Set(stated.map(({ pos }) => lineAt(file, pos)));
  const claimed: number[] = [];
  const edits: Edit[] = [];
  for (const statement of nodesIn(file).filter(ts.isStatement).filter(isInBlock)) {
    const claim = claimAfter(statement);
    const added = claim ? probeEdits(statement, claim, example.source) : [];
    if (!claim || added.length === 0) continue;
    edits.push(...added);
    claimed.push(claim.line);
    for (const line of claim.lines) stray.delete(line);
  }
  const load = /\.c[jt]s$/.test(example.name)
    ? `const $probe = require(${JSON.stringify(decodeURIComponent(probe.pathname))});`
    : `import * as $probe from "${probe}";`;
  return { code: load + edited(file.text, edits), claimed, stray: [...stray] };
}
