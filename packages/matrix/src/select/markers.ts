// Each is its own spelling in index text, so it means the same to every copy of this package.

/**
 * Stands for NumPy's `...` in an index: as many whole axes as the other items leave.
 *
 * @example
 * zeros([2, 3, 4]).select(ellipsis, 0).shape; // => [2, 3]
 */
export const ellipsis = "...";

/**
 * Stands for NumPy's `None` in an index: a new axis of size 1.
 *
 * @example
 * zeros([2, 3]).select(span(), newAxis).shape; // => [2, 1, 3]
 */
export const newAxis = "None";
