import { checkShape, type Shape } from "../../internal/layout/shape.ts";
import { type Dtype, formatDescr, refuseDtype } from "./dtype.ts";
import { Tokens } from "./tokens.ts";

export interface Header {
  descr: string;
  fortranOrder: boolean;
  shape: Shape;
}

function readDescr(tokens: Tokens): string {
  if (tokens.current === "[") refuseDtype("a structured dtype");
  return tokens.take(/^['"]./s, "a dtype in quotes").slice(1, -1);
}

function readShape(tokens: Tokens): Shape {
  const sizes: number[] = [];
  tokens.expect("(");
  while (tokens.current !== ")") {
    // Python 2 put an L after a long integer.
    sizes.push(Number.parseInt(tokens.take(/^\d+L?$/, "the size of an axis"), 10));
    if (sizes.length === 1) tokens.expect(",");
    else if (!tokens.skip(",")) break;
  }
  tokens.expect(")");
  return checkShape("decodeNpy", sizes);
}

function missing(key: string): never {
  throw new SyntaxError(`decodeNpy: the header has no '${key}'`);
}

/** Reads the Python dictionary that describes the data, with its three keys in any order. */
export function parseHeader(text: string): Header {
  const tokens = new Tokens(text);
  const found: Partial<Header> = {};
  tokens.expect("{");
  while (tokens.current !== "}") {
    const key = tokens
      .take(/^.(descr|fortran_order|shape)['"]$/, "'descr', 'fortran_order' or 'shape'")
      .slice(1, -1);
    tokens.expect(":");
    if (key === "descr") found.descr = readDescr(tokens);
    else if (key === "shape") found.shape = readShape(tokens);
    else found.fortranOrder = tokens.take(/^(True|False)$/, "True or False") === "True";
    if (!tokens.skip(",")) break;
  }
  tokens.expect("}");
  if (tokens.current) tokens.fail("nothing more");
  return {
    descr: found.descr ?? missing("descr"),
    fortranOrder: found.fortranOrder ?? missing("fortran_order"),
    shape: found.shape ?? missing("shape"),
  };
}

export function formatHeader(dtype: Dtype, shape: Shape): string {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(", ");
  return `{'descr': '${formatDescr(dtype)}', 'fortran_order': False, 'shape': (${sizes}), }`;
}
