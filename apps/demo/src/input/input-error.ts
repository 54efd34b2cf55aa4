import { getSystemErrorMap } from "node:util";

/** An error that the user can correct. It is shown as one line, with no stack. */
export class InputError extends Error {}

/** Turns a file system error into a message such as "cannot read a.csv: permission denied". */
export function fileError(verb: string, name: string, cause: unknown): InputError {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new InputError(
    `cannot ${verb} ${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  );
}
