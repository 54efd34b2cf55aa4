import { once } from "node:events";
import { createServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { importRedis, RedisLink } from "./index.ts";

test.each([undefined, () => true])(
  "a link over TLS sends its host's name (shouldReconnect: %o)",
  async (shouldReconnect) => {
    const names = [];
    const server = createServer({
      SNICallback(name, done) {
        names.push(name);
        done(new Error("no certificate"));
      },
    });
    await once(server.listen(0, "localhost"), "listening");
    const url = new URL(`rediss://localhost:${server.address().port}`);
    const link = new RedisLink(await importRedis(), url, { shouldReconnect, toError: Error });
    onTestFinished(() => {
      link.end();
      server.close();
    });
    link.redis.ping().catch(() => {});
    await expect.poll(() => names[0], { timeout: 10_000 }).toBe("localhost");
  },
);
