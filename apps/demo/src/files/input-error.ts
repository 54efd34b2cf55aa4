import { getSystemErrorMap } from "node:util";

/** A fault that the user can mend. It is shown as one line, with no stack. */
export class InputError extends Error {}

/** Does something to a file, and words the system's refusal for the user. */
export function withFile<T>(verb: string, name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `cannot ${verb} ${name}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
    );
  }
}
