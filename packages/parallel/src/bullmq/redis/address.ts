import { unescape as percentDecode } from "node:querystring";
import { refuse } from "@millrace/core/extend";
import { parseRedisUrl } from "@millrace/internal/redis";
import { checkOptions } from "@millrace/task/extend";
import { checkTimeout } from "../../internal/checks.ts";

export interface RedisOptions {
  /** `redis://user:password@host:port/database`, or `rediss://…` for TLS. */
  readonly url: string | URL;
  /** What callers and workers agree to call the queue. The default is `"millrace"`. */
  readonly name?: string | undefined;
  /** How many milliseconds Redis may take to answer, reconnecting included: 10,000. */
  readonly redisTimeout?: number | undefined;
}

/** Where a queue is. The password is kept in closures, so that printing this does not show it. */
export interface Address {
  /** The public function that errors name. */
  readonly op: string;
  readonly name: string;
  readonly host: string;
  readonly timeout: number;
  url(): URL;
  /** Replaces the password with `***` in a message from ioredis or BullMQ. */
  censor(message: string): string;
}

/** Checks the options that `queue` and `serve` share. `others` names the rest that `op` accepts. */
export function addressOf(op: string, options: RedisOptions, others: readonly string[]): Address {
  // `checkOptions` would quote the string, which is probably a URL with its password.
  if (typeof options === "string") {
    throw new TypeError(`${op}: options must be a record such as { url }, got a string`);
  }
  checkOptions(op, options, ["url", "name", "redisTimeout", ...others]);
  const { name = "millrace", redisTimeout: timeout = 10_000 } = options;
  const url = parseRedisUrl(options.url, () => {
    throw new TypeError(
      `${op}: url must be like redis://:password@host:6379/0 or rediss://…, with the password percent-encoded`,
    );
  });
  if (typeof name !== "string" || !/^[^:]+$/.test(name)) {
    // A URL that was put in the wrong place has a colon, and must not be shown.
    if (typeof name === "string" && name) throw new TypeError(`${op}: name must have no ":" in it`);
    refuse(op, "name", "a string that is not empty", name);
  }
  checkTimeout(op, timeout, "redisTimeout");
  const secrets = [url.password, percentDecode(url.password), url.searchParams.get("password")];
  return {
    op,
    name,
    host: url.host,
    timeout,
    url: () => url,
    censor: (message) =>
      secrets.reduce<string>((text, each) => (each ? text.replaceAll(each, "***") : text), message),
  };
}
