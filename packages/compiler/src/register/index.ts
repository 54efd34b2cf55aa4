/**
 * Compiles each file as Node loads it: `node --import @millrace/compiler/register app.js`.
 *
 * @module @millrace/compiler/register
 */

export {};
