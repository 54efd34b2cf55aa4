/** Raised deep inside a value. Each level on the way out adds its part of the path. */
export class Refusal {
  path = "";

  constructor(readonly reason: string) {}
}

/** Adds one part to the path of a refusal, and gives the error back to be thrown on. */
export function within(part: string, error: unknown): unknown {
  if (error instanceof Refusal) error.path = part + error.path;
  return error;
}

export function fieldPath(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key.slice(0, 40))}]`;
}

const LONGEST_PATH = 160;

/** Words a refusal for the user. `subject` is where the path starts. Other errors pass unchanged. */
export function worded(op: string, subject: string, error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  const { path, reason } = error;
  const short = path.length > LONGEST_PATH ? `${path.slice(0, LONGEST_PATH)}…` : path;
  return new TypeError(`${op}: ${subject}${short} ${reason}`);
}
