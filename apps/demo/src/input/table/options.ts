import { type Command, InvalidArgumentError } from "commander";

export type DecimalMark = "." | ",";

/** What the user can say about a table, where the file does not show it. */
export interface TableOptions {
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
}

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  comma: ",",
  semicolon: ";",
  tab: "\t",
  "\\t": "\t",
  pipe: "|",
};

function toDelimiter(text: string): string {
  const delimiter = DELIMITER_NAMES[text.toLowerCase()] ?? text;
  if (/^[^"\r\n]$/u.test(delimiter)) return delimiter;
  throw new InvalidArgumentError("Use comma, semicolon, tab, pipe or one character (not a quote).");
}

function toDecimalMark(text: string): DecimalMark {
  if (/^(point|\.)$/i.test(text)) return ".";
  if (/^(comma|,)$/i.test(text)) return ",";
  throw new InvalidArgumentError("Use point or comma.");
}

export function addTableOptions(command: Command): Command {
  return command
    .option(
      "--delimiter <name>",
      "comma, semicolon, tab, pipe or another character (default: detected)",
      toDelimiter,
    )
    .option("--decimal <mark>", "point or comma (default: detected)", toDecimalMark);
}
