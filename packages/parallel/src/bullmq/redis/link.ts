import { RedisLink, Watchdog } from "@millrace/internal/redis";
import type { Address } from "./address.ts";
import type { Peers } from "./peers.ts";

export { RECONNECT_MS } from "@millrace/internal/redis";

interface LinkOptions {
  /** Whether to connect again after a loss. By default it always does. */
  readonly shouldReconnect?: () => boolean;
  /** How long the link's commands block on purpose. */
  readonly blockingMs?: number;
}

/** A link to a queue's Redis. Commands wait while it reconnects, and `within` limits that wait. */
export class Link extends RedisLink {
  constructor({ Redis }: Peers, address: Address, options: LinkOptions = {}) {
    const { shouldReconnect = () => true, blockingMs } = options;
    const { op, host, timeout, censor } = address;
    super(Redis, address.url(), {
      shouldReconnect,
      watchdog: new Watchdog(timeout, blockingMs),
      // There is no `cause`, since an error from ioredis holds its command, which may be `AUTH`.
      toError(event, fault) {
        const why: string | undefined = Object(fault).message || Object(fault).code;
        return new Error(`${op}: Redis at ${host} ${event}${why ? `: ${censor(why)}` : ""}`);
      },
    });
  }
}
