import { getSystemErrorMap } from "node:util";

/** A fault that the user can mend. It is shown as one line, with no stack. */
export class InputError extends Error {}

/** Words the system's refusal to do something to a file. */
export function fileError(verb: string, name: string, refusal: unknown): InputError {
  const { errno = 0, message } = refusal as NodeJS.ErrnoException;
  return new InputError(
    `cannot ${verb} ${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  );
}
