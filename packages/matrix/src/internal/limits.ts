export const MAX_AXES = 32;

/** Every size, stride and address fits a 32-bit integer, which `get` and `set` rely on. */
export const MAX_CELLS = 2_147_483_647;

/** Not far past this length, V8 ends the process rather than throw. */
export const MAX_ARRAY_LENGTH = 100_000_000;
