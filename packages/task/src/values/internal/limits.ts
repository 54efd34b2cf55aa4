/** The deepest nesting of containers and recipes. It is far from what the stack allows. */
export const MOST_DEPTH = 256;

/** The longest encoding, in characters. V8's strings end at twice this. */
export const MOST_LENGTH = 256 * 1024 * 1024;
