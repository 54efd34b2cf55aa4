import { canGenerate } from "@millrace/core/extend";
import { parts } from "./scenario.js";

/**
 * Gives the scenario's answers, and the parts that generated code. Broken generated code would give
 * right answers too, by the plain path, so the answers alone do not show that it works.
 */
export async function play() {
  const answers = {};
  const generated = new Set();
  const original = Function;
  for (const [name, part] of Object.entries(parts)) {
    globalThis.Function = new Proxy(original, {
      apply(_target, _this, args) {
        const made = original(...args);
        generated.add(name);
        return made;
      },
    });
    answers[name] = await part();
  }
  globalThis.Function = original;
  return { answers, generated: [...generated], canGenerate: canGenerate() };
}
