import { inspect } from "node:util";
import { expect, it } from "vitest";
import { describeWith, redis } from "../../../../.config/needs.ts";
import { redisStore } from "../../src/redis/index.ts";
import { entry, ORIGIN, openStore, ownRedis } from "./server.ts";

const password = "s3cret /?#@%";

/** All that logging the rejection could show. */
const logged = (call: Promise<unknown>) =>
  call.then(
    () => "resolved",
    (error) => inspect(error, { depth: null, showHidden: true }),
  );

it.each([
  [undefined, "none was given"],
  [{ password: "s3cret" }, "it is not a URL"],
  ["redis://:s3cret#@127.0.0.1", "it is not a URL"],
  ["https://:s3cret@127.0.0.1", "it has another scheme"],
  ["redis:s3cret", "it has no host"],
  ["redis://me:12/s3cret@127.0.0.1", "it has a stray"],
  ["redis://:s3cret%@127.0.0.1", "it has a stray"],
  ["redis://:s3cret@127.0.0.1/results", "its path is not the number of a database"],
])("refuses the URL %o without quoting it", async (url, fault) => {
  const text = await logged((async () => redisStore(url))());
  expect(text).toMatch(/^TypeError: redisStore: url must be/);
  expect(text).toContain(fault);
  expect(text).not.toContain("s3cret");
});

describeWith(redis, "redisStore's connection", (path) => {
  it("logs in, and does not show the password when printed", async () => {
    const { server } = await ownRedis(path, { password });
    const store = openStore(new URL(server.url));
    await store.write([entry("a")], ORIGIN);
    expect(await store.read(["a"])).toEqual([entry("a")]);
    expect(inspect(store, { depth: null, showHidden: true })).not.toContain("s3cret");
  });

  it.each<[string, (url: string) => string, string]>([
    ["a wrong password", (url) => url.replace("s3cret", "s3cret2"), "Check the user and password"],
    ["no password", (url) => url.replace(/:s3cret.*@/, ""), "Check the user and password"],
    ["a database that does not exist", (url) => `${url}/99`, "DB index is out of range"],
  ])("names the fault of %s, and writes nothing", async (_, change, message) => {
    const { server, other } = await ownRedis(path, { password });
    const text = await logged(openStore(change(server.url)).write([entry("a")], ORIGIN));
    expect(text).toContain(message);
    expect(text).not.toContain("s3cret");
    expect(await other.dbsize()).toBe(0);
  });

  it("refuses a certificate that it cannot trust", async () => {
    const { store } = await ownRedis(path, { tls: true });
    await expect(store.list()).rejects.toThrow(/certificate.*NODE_EXTRA_CA_CERTS/);
  });

  it.each([true, false])("waits through a restart (keepData: %s)", async (keepData) => {
    const { server, store, other } = await ownRedis(path);
    await store.write([entry("a")], ORIGIN);
    // The write has been sent, but not carried out, when the server dies.
    await other.call("CLIENT", "PAUSE", 60_000, "WRITE");
    const writing = store.write([entry("b")], ORIGIN);
    await expect.poll(() => other.info("clients")).toContain("blocked_clients:1");
    await Promise.all([writing, server.restart({ keepData, downFor: 500 })]);
    expect(await store.read(["a", "b"])).toEqual([keepData ? entry("a") : undefined, entry("b")]);
  });

  it("gives up on a Redis that is down or silent, closes, and works once it is back", async () => {
    const [down, silent] = [await ownRedis(path, { password }), await ownRedis(path, { password })];
    await silent.store.list();
    await silent.other.call("CLIENT", "PAUSE", 60_000);
    await down.server.stop();
    const stores = [down.store, silent.store, openStore(silent.server.url)];
    const calls = stores.map((store) => logged(store.list()));
    await Promise.all([down.store.close(), stores[2].close()]);
    for (const text of await Promise.all(calls)) {
      expect(text).toMatch(/Redis at redis:\/\/127.0.0.1:\d+: it has not answered for 10 seconds/);
      expect(text).not.toContain("s3cret");
    }
    expect(await calls[0]).toContain("ECONNREFUSED");
    await silent.server.restart();
    expect(await silent.store.list()).toEqual([]);
  });

  it("gives up on a request that makes Redis hang up", async () => {
    const { store, other } = await ownRedis(path);
    await other.config("SET", "client-query-buffer-limit", "1mb");
    const large = entry("a", "x".repeat(2e6));
    await expect(store.write([large], ORIGIN)).rejects.toThrow("cannot write to Redis");
    expect(await store.list()).toEqual([]);
  });

  it("finishes a write before it closes, and then hangs up", async () => {
    const { store, other } = await ownRedis(path);
    const writing = store.write([entry("a")], ORIGIN);
    await store.close();
    expect(await other.hlen("millrace:store:results")).toBe(1);
    await writing;
    await expect.poll(() => other.info("clients")).toMatch(/connected_clients:1\b/);
  });
});
