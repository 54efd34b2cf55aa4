import { type Command, InvalidArgumentError, Option } from "commander";

export type DecimalMark = "." | ",";

export const DATE_ORDERS = ["day-first", "month-first", "year-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What the user can say about a table, where the file does not show it. */
export interface TableOptions {
  readonly delimiter?: string;
  readonly decimal?: DecimalMark;
  readonly missing?: "refuse" | "interpolate";
  readonly dateColumn?: string;
  readonly dateOrder?: DateOrder;
  readonly keepOrder?: boolean;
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
    .option("--decimal <mark>", "point or comma (default: detected)", toDecimalMark)
    .addOption(
      new Option(
        "--missing <action>",
        "what to do with cells such as NA (default: refuse)",
      ).choices(["refuse", "interpolate"]),
    )
    .option("--date-column <name>", "the column that orders the rows (default: detected)")
    .addOption(
      new Option("--date-order <order>", "how to read 01/02/03 (default: detected)").choices(
        DATE_ORDERS,
      ),
    )
    .addOption(
      new Option("--keep-order", "take the rows as they stand, whatever their dates").conflicts([
        "dateColumn",
        "dateOrder",
      ]),
    );
}
