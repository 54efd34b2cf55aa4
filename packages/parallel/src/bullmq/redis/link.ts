import { RedisLink } from "@millrace/internal/redis";
import type { Address } from "./address.ts";
import type { Peers } from "./peers.ts";

export { RECONNECT_MS } from "@millrace/internal/redis";

/** A link to a queue's Redis. Commands wait while it reconnects, and `within` limits that wait. */
export class Link extends RedisLink {
  constructor({ Redis }: Peers, address: Address, shouldReconnect: () => boolean = () => true) {
    const { op, host, timeout, censor } = address;
    super(Redis, address.url(), {
      shouldReconnect,
      timeout,
      // There is no `cause`, since an error from ioredis holds its command, which may be `AUTH`.
      toError(event, fault) {
        const why: string | undefined = Object(fault).message || Object(fault).code;
        return new Error(`${op}: Redis at ${host} ${event}${why ? `: ${censor(why)}` : ""}`);
      },
    });
  }
}
