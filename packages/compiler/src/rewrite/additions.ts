import { createHash } from "node:crypto";
import type { MagicString } from "magic-string";
import { NAME_PREFIX, type Origin } from "../find/bindings.ts";
import type { Syntax } from "../find/syntax.ts";
import type { Module } from "../site.ts";

/** The local name of each export, by the specifier of its module. */
type Imports = Map<string, Map<string, string>>;

/** The names, imports and declarations that a file's sites add to it. */
export class Additions {
  readonly #syntax: Syntax;
  readonly #names = new Set<string>();
  readonly #declarations: string[] = [];
  readonly #imports = new Map<Origin, Imports>();
  readonly #statements = new Map<Origin, Set<string>>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** What a site adds through, given where its steps come from and the text of its function. */
  moduleFor(origin: Origin, functionText: string): Module {
    const imports: Imports = this.#imports.get(origin) ?? new Map();
    this.#imports.set(origin, imports);
    const statements = this.#statements.get(origin) ?? new Set();
    this.#statements.set(origin, statements);
    // A count would change a task's text, and so its identity, when a site is added above it.
    const mark = createHash("sha256")
      .update(functionText.replace(/\s/g, ""))
      .digest("hex")
      .slice(0, 4);
    return {
      uniqueName: (hint) => this.#uniqueName(`${hint}$${mark}`),
      importName: (entry, name) => {
        const specifier = `${origin.prefix}/${entry}`;
        const locals = imports.get(specifier) ?? new Map<string, string>();
        const local = locals.get(name) ?? this.#uniqueName(name);
        imports.set(specifier, locals.set(name, local));
        return local;
      },
      runOnLoad: (statement) => {
        statements.add(statement);
      },
      declare: (text) => {
        this.#declarations.push(text);
      },
    };
  }

  /** Adds each import on the line that loads iter, so that no line moves and nothing loads earlier. */
  writeTo(text: MagicString): void {
    for (const [origin, imports] of this.#imports) {
      const { start } = origin.statement;
      for (const [specifier, locals] of imports) {
        text.appendLeft(start, writeImport(origin, specifier, locals));
        if (!origin.isTopLevel) text.append(`\nvar ${[...locals.values()].join(", ")};`);
      }
      for (const statement of this.#statements.get(origin) ?? []) {
        text.appendLeft(start, `${statement} `);
      }
    }
    text.append(`\n${this.#declarations.join("\n")}\n`);
  }

  #uniqueName(hint: string): string {
    let name = NAME_PREFIX + hint;
    for (let count = 2; this.#names.has(name) || this.#syntax.occurrences.has(name); count++) {
      name = `${NAME_PREFIX}${hint}$${count}`;
    }
    this.#names.add(name);
    return name;
  }
}

function writeImport(origin: Origin, specifier: string, locals: Map<string, string>): string {
  const list = (separator: string): string =>
    Array.from(locals, (pair) => pair.join(separator)).join(", ");
  if (origin.statement.type === "ImportDeclaration") {
    return `import { ${list(" as ")} } from "${specifier}"; `;
  }
  const assignment = `{ ${list(": ")} } = require("${specifier}")`;
  // The declarations at the end of the file must see these names, so a block does not declare them.
  return origin.isTopLevel ? `const ${assignment}; ` : `;(${assignment}); `;
}
