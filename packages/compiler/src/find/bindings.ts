import type { ImportDeclaration, Node, VariableDeclarator } from "oxc-parser";
import { Scopes } from "./scopes.ts";
import { type Identifier, type Syntax, unwrap } from "./syntax.ts";

/** The statement that loads one of Millrace's entries. */
export interface Origin {
  /** What comes before the entry's name: the packages' scope, or the umbrella's name. */
  readonly prefix: string;
  readonly entry: "core" | "iter" | "iter/async";
  readonly statement: Node;
  readonly isTopLevel: boolean;
}

/** One export of an entry, or with no `name` the entry's whole namespace. */
export interface Imported {
  readonly origin: Origin;
  readonly name?: string;
}

interface Binding {
  readonly declared: Identifier;
  readonly isTopLevel: boolean;
  readonly value: Imported;
}

/** The start of every name that the compiler adds. */
export const NAME_PREFIX = "millrace$";

/** Matches the entries that matter to the compiler. */
export const SPECIFIER: RegExp = /^(@?millrace)\/(core|iter|iter\/async)$/;

/** What esbuild, TypeScript, Babel and SWC put around `require` for a namespace import. */
const INTEROP_HELPER = /^(__toESM|__importStar|_interopRequireWildcard|_interop_require_wildcard)$/;

/** The names in a file that stand for Millrace's exports. */
export class Bindings {
  readonly #syntax: Syntax;
  readonly #scopes: Scopes;
  readonly #byName = new Map<string, Binding[]>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
    this.#scopes = new Scopes(syntax);
    for (const node of syntax.program.body) {
      if (node.type === "ImportDeclaration") this.#addImport(node);
      else if (node.type === "TSImportEqualsDeclaration" && node.importKind !== "type") {
        if (node.moduleReference.type !== "TSExternalModuleReference") continue;
        const origin = this.#originOf(node.moduleReference.expression.value, node);
        if (origin) this.#add(node.id, { origin }, true);
      }
    }
    for (const node of syntax.nodes) {
      if (node.type === "VariableDeclarator") this.#addVariable(node);
    }
  }

  /** What an expression is certain to evaluate to. A `require` counts only within `statement`. */
  resolve(expression: Node, statement?: Node): Imported | undefined {
    const node = unwrap(expression);
    if (node.type === "Identifier") {
      return this.#byName
        .get(node.name)
        ?.find(({ declared, isTopLevel }) => this.#scopes.refersTo(node, declared, isTopLevel))
        ?.value;
    }
    if (node.type === "MemberExpression") {
      const object = this.resolve(node.object, statement);
      return object && memberOf(object, node.property, node.computed);
    }
    return statement && this.#resolveRequire(node, statement);
  }

  #resolveRequire(node: Node, statement: Node): Imported | undefined {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
    const [argument] = node.arguments;
    if (argument && INTEROP_HELPER.test(node.callee.name)) {
      return this.#resolveRequire(argument, statement);
    }
    if (node.callee.name !== "require" || argument?.type !== "Literal") return undefined;
    const origin = this.#originOf(String(argument.value), statement);
    return origin && this.#scopes.isGlobal(node.callee) ? { origin } : undefined;
  }

  #originOf(specifier: string, statement: Node): Origin | undefined {
    const [, prefix, entry] = SPECIFIER.exec(specifier) ?? [];
    if (prefix === undefined) return undefined;
    const isTopLevel = this.#isTopLevel(statement);
    return { prefix, entry: entry as Origin["entry"], statement, isTopLevel };
  }

  #isTopLevel(statement: Node): boolean {
    return this.#syntax.parents.get(statement) === this.#syntax.program;
  }

  #addImport(declaration: ImportDeclaration): void {
    const origin = this.#originOf(declaration.source.value, declaration);
    if (!origin || declaration.importKind === "type" || declaration.phase) return;
    for (const specifier of declaration.specifiers) {
      if (specifier.type === "ImportNamespaceSpecifier")
        this.#add(specifier.local, { origin }, true);
      else if (specifier.type === "ImportSpecifier" && specifier.importKind !== "type") {
        this.#add(specifier.local, memberOf({ origin }, specifier.imported, false), true);
      }
    }
  }

  #addVariable(declarator: VariableDeclarator): void {
    const { parents } = this.#syntax;
    const statement = parents.get(declarator);
    if (!statement || !declarator.init) return;
    // Elsewhere, as in the head of a loop, no statement could be added before this one.
    if (!this.#isTopLevel(statement) && parents.get(statement)?.type !== "BlockStatement") return;
    const value = this.resolve(declarator.init, statement);
    if (!value) return;
    const isTopLevel = this.#isTopLevel(statement);
    if (declarator.id.type === "Identifier") this.#add(declarator.id, value, isTopLevel);
    if (declarator.id.type !== "ObjectPattern") return;
    for (const property of declarator.id.properties) {
      if (property.type !== "Property" || property.value.type !== "Identifier") continue;
      this.#add(property.value, memberOf(value, property.key, property.computed), isTopLevel);
    }
  }

  #add(declared: Identifier, value: Imported | undefined, isTopLevel: boolean): void {
    // What an earlier compilation imported for itself makes no new sites.
    if (!value || declared.name.startsWith(NAME_PREFIX)) return;
    const others = this.#byName.get(declared.name) ?? [];
    this.#byName.set(declared.name, [...others, { declared, isTopLevel, value }]);
  }
}

function memberOf(
  { origin, name }: Imported,
  key: Node,
  isComputed: boolean,
): Imported | undefined {
  if (name !== undefined) return undefined;
  if (key.type === "Literal") return { origin, name: String(key.value) };
  return key.type === "Identifier" && !isComputed ? { origin, name: key.name } : undefined;
}
