import { createRequire } from "node:module";
import type * as Analyser from "@typescript-eslint/scope-manager";
import type { Node } from "oxc-parser";
import { contains, type Identifier, type Syntax } from "./syntax.ts";

/** Tells which declaration a name refers to. */
export class Scopes {
  readonly #syntax: Syntax;
  readonly #declarationCounts = new Map<string, number>();
  #analysis: Analysis | undefined;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** Whether `use` is certain to have the value that `declared` was given where it is declared. */
  refersTo(use: Identifier, declared: Identifier, isTopLevel: boolean): boolean {
    if (isTopLevel && this.#possibleDeclarations(use.name) === 1) return true;
    const variable = this.#variableOf(use);
    if (!variable) return false;
    const definitions = variable.defs.filter((definition) => definition.isVariableDefinition);
    return (
      definitions.length === 1 &&
      Object.is(definitions[0]?.name, declared) &&
      variable.references.every((reference) => reference.init || !reference.isWrite()) &&
      !this.#mayBeNamespace(use.name) &&
      !this.#analyse().variables.some((other) => other !== variable && mayAlsoBind(other, use))
    );
  }

  /** Whether the file neither declares nor assigns what `use` refers to. */
  isGlobal(use: Identifier): boolean {
    if (this.#possibleDeclarations(use.name) === 0) return true;
    const { references, variables } = this.#analyse();
    return (
      !this.#variableOf(use) &&
      !variables.some((variable) => mayAlsoBind(variable, use)) &&
      ![...references.values()].some(
        (other) => other.identifier.name === use.name && !other.resolved && other.isWrite(),
      )
    );
  }

  /**
   * Counts the occurrences of a name that are not plainly reads. Most files only call what they
   * import, and so never load the analyser, which takes longer than compiling dozens of files.
   */
  #possibleDeclarations(name: string): number {
    let count = this.#declarationCounts.get(name);
    if (count === undefined) {
      const { occurrences, parents } = this.#syntax;
      count = occurrences.get(name)?.filter((node) => !onlyReads(parents.get(node))).length ?? 0;
      this.#declarationCounts.set(name, count);
    }
    return count;
  }

  /** The analyser does not see that `namespace a.b {}` declares both names. */
  #mayBeNamespace(name: string): boolean {
    const { occurrences, parents } = this.#syntax;
    const isInNamespaceName = (node: Node): boolean => {
      const parent = parents.get(node);
      if (parent?.type !== "TSQualifiedName") return false;
      return parents.get(parent)?.type === "TSModuleDeclaration" || isInNamespaceName(parent);
    };
    return occurrences.get(name)?.some(isInNamespaceName) ?? false;
  }

  #variableOf(use: Identifier): Analyser.Variable | null | undefined {
    return this.#analyse().references.get(use)?.resolved;
  }

  #analyse(): Analysis {
    this.#analysis ??= analyse(this.#syntax);
    return this.#analysis;
  }
}

function onlyReads(parent: Node | undefined): boolean {
  return parent?.type === "CallExpression" || parent?.type === "MemberExpression";
}

interface Analysis {
  readonly references: ReadonlyMap<object, Analyser.Reference>;
  /** The variables that may be seen outside the scope that the analyser gives them. */
  readonly variables: readonly Analyser.Variable[];
}

function analyse({ program, nodes }: Syntax): Analysis {
  // Only the analyser reads these, and asking the parser for them would slow every file.
  for (const node of nodes) node.range = [node.start, node.end];
  const { analyze }: typeof Analyser = createRequire(import.meta.url)(
    "@typescript-eslint/scope-manager",
  );
  const isModule = program.sourceType === "module";
  // The parser's tree has the analyser's format, but each package declares its own types for it.
  const { scopes } = analyze(program as unknown as Parameters<typeof analyze>[0], {
    sourceType: isModule ? "module" : "script",
    globalReturn: !isModule,
    lib: [],
  });
  const references = scopes.flatMap((scope) => scope.references);
  return {
    references: new Map(references.map((reference) => [reference.identifier, reference])),
    variables: scopes
      .flatMap((scope) => scope.variables)
      .filter((variable) => isMergeable(variable.scope) || isSloppyBlockFunction(variable)),
  };
}

/** Two namespaces or enums of one name see each other's members. */
function isMergeable(scope: Analyser.Scope): boolean {
  return scope.type === "tsModule" || scope.type === "tsEnum";
}

/** Outside strict mode, a function that is declared in a block is also a `var`. */
function isSloppyBlockFunction({ scope, defs }: Analyser.Variable): boolean {
  return (
    !scope.isStrict &&
    scope !== scope.variableScope &&
    defs.some(({ node }) => node.type === "FunctionDeclaration")
  );
}

function mayAlsoBind({ name, scope }: Analyser.Variable, use: Identifier): boolean {
  if (name !== use.name) return false;
  const holdsUse = ({ block }: Analyser.Scope): boolean =>
    contains({ start: block.range[0], end: block.range[1] }, use);
  if (!isMergeable(scope)) return holdsUse(scope.variableScope);
  let outermost = scope;
  while (outermost.upper && isMergeable(outermost.upper)) outermost = outermost.upper;
  return outermost.upper?.childScopes.filter(isMergeable).some(holdsUse) ?? false;
}
