import ts from "typescript";

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile("example.ts", text, ts.ScriptTarget.Latest, true);
}

/** The node and everything in it, down to tokens and doc comments, with parents first. */
export function nodesIn(node: ts.Node): ts.Node[] {
  return [node, ...node.getChildren().flatMap(nodesIn)];
}

export function lineAt(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

/** The comments between `position` and the next token. */
export function commentsAt({ text }: ts.SourceFile, position: number): ts.CommentRange[] {
  const sameLine = position === 0 ? [] : (ts.getTrailingCommentRanges(text, position) ?? []);
  return [...sameLine, ...(ts.getLeadingCommentRanges(text, position) ?? [])];
}

export function commentsIn(file: ts.SourceFile): ts.CommentRange[] {
  const tokens = nodesIn(file).filter((node) => ts.isToken(node));
  return [...new Set(tokens.map(({ pos }) => pos))].flatMap((pos) => commentsAt(file, pos));
}

/** Puts `text` in place of the characters from `pos` up to `end`. */
export interface Edit extends ts.TextRange {
  readonly text: string;
}

/** Applies edits in the order of their positions. One that lies within another is dropped. */
export function edited(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.pos - b.pos)) {
    if (edit.pos < done) continue;
    result += text.slice(done, edit.pos) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
