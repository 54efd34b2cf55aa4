export { findTsconfig, isTypeScript, mayLoadWithTsx } from "./typescript.ts";
