import { MAX_AXES } from "../../internal/limits.ts";
import { ellipsis, newAxis } from "../markers.ts";
import { type Span, span } from "../span.ts";
import { Tokens } from "./tokens.ts";

type List = (number | boolean | List)[];
type Parsed = number | Span | typeof ellipsis | typeof newAxis | List;

function fail(tokens: Tokens, expected: string): never {
  throw new SyntaxError(tokens.unexpected(expected));
}

/** Gives `undefined`, and stays put, unless the cursor is at a sign or at digits. */
function integer(tokens: Tokens, isStep = false): number | undefined {
  const negative = tokens.current === "-";
  if (!tokens.take("-", "+") && !/^\d/.test(tokens.current)) return undefined;
  if (!/^\d/.test(tokens.current) || /[^\d_]|_(?!\d)/.test(tokens.current)) {
    fail(tokens, "an integer");
  }
  // Python's integers have no end. The largest number that we have is as far out of range.
  const size = Math.min(Number(tokens.current.replaceAll("_", "")), Number.MAX_VALUE);
  if (isStep && size === 0) throw new RangeError(tokens.unexpected("a step other than 0"));
  tokens.advance();
  return negative ? 0 - size : size;
}

/** One part of a slice: `null` for `None`, and `undefined` where it is left out. */
function part(tokens: Tokens, isStep = false): number | null | undefined {
  const none = tokens.take("None", "newaxis", "np.newaxis", "numpy.newaxis");
  return none ? null : integer(tokens, isStep);
}

function list(tokens: Tokens, depth: number): List {
  if (depth > MAX_AXES) throw new RangeError(tokens.unexpected(`at most ${MAX_AXES} axes`));
  const cells: List = [];
  tokens.advance();
  while (!tokens.take("]")) {
    if (tokens.current === "[") cells.push(list(tokens, depth + 1));
    else if (tokens.take("True")) cells.push(true);
    else if (tokens.take("False")) cells.push(false);
    else cells.push(integer(tokens) ?? fail(tokens, "an integer, True, False or a list"));
    if (!tokens.take(",") && tokens.current !== "]") fail(tokens, '"," or "]"');
  }
  return cells;
}

function item(tokens: Tokens): Parsed {
  if (tokens.take("...", "Ellipsis")) return ellipsis;
  if (tokens.current === "[") return list(tokens, 1);
  const start = part(tokens);
  if (tokens.take(":")) {
    const stop = part(tokens);
    return span(start, stop, tokens.take(":") ? part(tokens, true) : undefined);
  }
  if (start === null) return newAxis;
  return start ?? fail(tokens, 'an integer, a slice, "...", None or a list');
}

/** Reads what Python takes between square brackets, literals only, in one pass. */
export function parseIndex(op: string, text: string): Parsed[] {
  const tokens = new Tokens(op, text);
  const items: Parsed[] = [];
  while (tokens.current) {
    items.push(item(tokens));
    if (tokens.current && !tokens.take(",")) fail(tokens, '","');
  }
  return items;
}
