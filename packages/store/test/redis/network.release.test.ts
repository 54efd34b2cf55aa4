import { expect, it, onTestFinished } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { failOver, REFUSALS } from "../../../../.config/redis-faults.ts";
import { startProxy } from "../../../../.config/redis-proxy.ts";
import { entry, ORIGIN, openStore, ownRedis } from "./server.ts";

async function proxied(url: string, options = {}) {
  const proxy = await startProxy(url, options);
  onTestFinished(() => proxy.stop());
  return { proxy, store: openStore(proxy.url) };
}

describeWith(redis, "redisStore on a network that fails", (path) => {
  it.each(Object.keys(REFUSALS))("waits out %s, in the right database", async (code) => {
    const { server, other } = await ownRedis(path);
    const [connected, fresh] = [openStore(`${server.url}/3`), openStore(`${server.url}/3`)];
    await connected.list();
    const { ended } = await REFUSALS[code](other, 1000);
    await Promise.all([connected.write([entry("a")], ORIGIN), fresh.write([entry("b")], ORIGIN)]);
    await ended;
    expect(await fresh.read(["a", "b"])).toEqual([entry("a"), entry("b")]);
    expect(await other.dbsize()).toBe(0);
  });

  it("follows a failover with every write that is under way", async () => {
    const [old, next] = [await ownRedis(path), await ownRedis(path)];
    const { proxy, store } = await proxied(old.server.url);
    await store.list();
    const moved = failOver(old.other, proxy, next.server.url, 1000);
    await old.other.ping();
    await Promise.all([moved, ...[..."abcdefgh"].map((key) => store.write([entry(key)], ORIGIN))]);
    expect(await next.store.list()).toMatchObject([{ count: 8 }]);
  });

  it("reads from a replica, and in the end says why it cannot write to one", async () => {
    const { store, other } = await ownRedis(path);
    await store.write([entry("a")], ORIGIN);
    await other.call("REPLICAOF", "127.0.0.1", 0);
    const writing = store.write([entry("b")], ORIGIN);
    expect(await store.read(["a"])).toEqual([entry("a")]);
    await expect(writing).rejects.toThrow(/: READONLY [^(]* Give the URL of the primary$/);
  });

  it("replaces a silent connection before the call's time is up", async () => {
    const { server } = await ownRedis(path);
    const { proxy, store } = await proxied(server.url);
    await store.write([entry("a")], ORIGIN);
    proxy.silence();
    expect(await store.read(["a"])).toEqual([entry("a")]);
  });

  it("sends and receives 13 MB at 1 MB/s, each on one connection", async () => {
    const { server, store, other } = await ownRedis(path);
    const slow = () => proxied(server.url, { bytesPerSecond: 1e6 });
    const [writer, reader] = [await slow(), await slow()];
    const text = "x".repeat(13e6);
    await store.write([entry("down", text)], ORIGIN);
    await other.config("RESETSTAT");
    const [[down]] = await Promise.all([
      reader.store.read(["down"]),
      writer.store.write([entry("up", text)], ORIGIN),
    ]);
    const [up] = await store.read(["up"]);
    expect([down.text === text, up.text === text]).toEqual([true, true]);
    expect(await other.info("stats")).toMatch(/total_connections_received:2\b/);
  });
});
