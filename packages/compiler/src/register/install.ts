import Module, { type LoadFnOutput } from "node:module";
import { compileLoaded, compileText } from "./compile.ts";

/** The parts of `node:module` that the types of Node 20 lack. */
interface Loader {
  prototype: { _compile(text: string, file: string, ...rest: unknown[]): unknown };
  registerHooks(hooks: {
    load(
      url: string,
      context: object,
      next: (url: string, context: object) => LoadFnOutput,
    ): LoadFnOutput;
  }): void;
}

const loader = Module as unknown as Loader;

/** Compiles what this thread loads from now on. `hooksUrl` is the module with the `load` hook. */
export function install(hooksUrl: string): void {
  // Every CommonJS file passes through here, even one that tsx has read for itself.
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (text, file, ...rest) {
    return _compile.call(this, compileText(text, file), file, ...rest);
  };
  if (hasSoundSynchronousHooks()) {
    loader.registerHooks({ load: (url, context, next) => compileLoaded(url, next(url, context)) });
    return;
  }
  const { register } = Module;
  register(hooksUrl);
  // A later hook may read a file without asking the earlier ones, as tsx does for CommonJS. So the
  // compiler's hook is also put after each new one. Compiling twice changes nothing.
  Module.register = (...args: unknown[]) => {
    Reflect.apply(register, Module, args);
    register(hooksUrl);
  };
}

/** The first versions of `registerHooks` fail on CommonJS when another tool uses `register`. */
function hasSoundSynchronousHooks(): boolean {
  const { node } = process.versions;
  const first = { 22: "22.22.3", 24: "24.11.1" }[Number.parseInt(node, 10)] ?? "25.1.0";
  return node.localeCompare(first, "en", { numeric: true }) >= 0;
}
