import { isTemporary } from "@millrace/internal/redis";

const LOGIN = /^(NOAUTH|WRONGPASS)/;
const ADVICE: readonly [RegExp, string][] = [
  [LOGIN, "Check the user and password in the URL"],
  [/^OOM/, "Redis is full: prune the store, or raise maxmemory"],
  [/READONLY /, "Give the URL of the primary"],
  [/^WRONGTYPE/, "Another program uses keys that begin with millrace:store:"],
  [/certificate/, "To trust a private authority, set NODE_EXTRA_CA_CERTS"],
];

function messageOf(fault: unknown): string {
  const { message, code } = fault as NodeJS.ErrnoException;
  // A failure to reach each of a host's addresses has only a code. Redis quotes the arguments of a
  // command that it does not know, and those of a login hold the password.
  return (message || String(code)).replace(/, with args beginning with.*/s, "");
}

/** Whether Redis is up, but still reading its data after a restart. */
export function isLoading(fault: unknown): boolean {
  return messageOf(fault).startsWith("LOADING");
}

export function isLoginRefusal(fault: unknown): boolean {
  return LOGIN.test(messageOf(fault));
}

/** Whether trying again would only give the same error. */
export function isRefusal(fault: unknown): boolean {
  if ((fault as Error).name === "ReplyError") return !isTemporary(fault);
  return messageOf(fault).includes("certificate");
}

/** The message, with advice. The error itself is not passed on, since it may hold a login command. */
export function explain(fault: unknown): string {
  const message = messageOf(fault);
  const advice = ADVICE.find(([pattern]) => pattern.test(message))?.[1];
  return advice ? `${message.replace(/\.$/, "")}. ${advice}` : message;
}
