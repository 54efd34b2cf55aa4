export { registerTsx } from "./register-tsx.ts";
export { findTsconfig, isTypeScript, mayLoadWithTsx } from "./typescript.ts";
