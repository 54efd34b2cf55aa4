// What Node loads on its thread for hooks, where `register` cannot use synchronous ones.
import type { LoadHook } from "node:module";
import { compileLoaded } from "../register/compile.ts";

export const load: LoadHook = async (url, context, next) =>
  compileLoaded(url, await next(url, context));
