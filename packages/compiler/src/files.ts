// Which files are worth parsing, told from their paths and their text.

/** The path of a JavaScript or TypeScript file. */
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;

/** The path of a file whose scripts can be compiled once its own plugin has made it JavaScript. */
export const COMPONENT: RegExp = /\.(vue|svelte)$/;

/** The path of a file in an installed package. */
export const INSTALLED: RegExp = /[\\/]node_modules[\\/]/;

/** A text that does not match has no call of `pipe` or `flow`. */
export const MENTIONS_CORE: RegExp = /["']@?millrace\/core["']/;

/** A text that does not match has no call that can be compiled. */
export const MENTIONS_ITER: RegExp = /["']@?millrace\/iter["']/;
