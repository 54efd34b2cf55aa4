import { join } from "node:path";
import { Application, Logger, LogLevel, ReflectionKind } from "typedoc";
import { expect, test } from "vitest";
import { ROOT } from "../../src/examples/example.ts";
import { entryPoints } from "../../src/examples/scope.ts";

class Warnings extends Logger {
  messages = [];
  log(message, level) {
    if (level >= LogLevel.Warn) this.messages.push(message);
  }
}

test("the reference has every entry point, a comment on all, and an example for each function", async () => {
  const app = await Application.bootstrap({ options: join(ROOT, ".config/typedoc.json") });
  const warnings = new Warnings();
  app.logger = warnings;
  const reference = await app.convert();
  app.validate(reference);

  expect(warnings.messages).toEqual([]);
  const withoutExample = reference
    .getReflectionsByKind(ReflectionKind.Function)
    .filter((fn) => ![fn, ...fn.signatures].some(({ comment }) => comment?.getTag("@example")));
  expect(withoutExample.map((fn) => fn.getFullName())).toEqual([]);
  expect(reference.children.map(({ name }) => name).sort()).toEqual(
    entryPoints()
      .map(({ specifier }) => specifier)
      .sort(),
  );
}, 180_000);
