import { expect, test } from "vitest";
import { isTemporary, parseRedisUrl } from "./index.ts";

function refuse(fault) {
  throw new Error(fault);
}

test.each(["redis://127.0.0.1#note", "redis://:50%@127.0.0.1"])(
  "only a strict reading refuses %s",
  (url) => {
    expect(parseRedisUrl(url, refuse).href).toBe(url);
    expect(() => parseRedisUrl(url, refuse, { isStrict: true })).toThrow("it has a stray");
  },
);

test.each(["/", "?", "#"])("a password with a bare %s is always refused", (mark) => {
  expect(() => parseRedisUrl(`redis://me:12${mark}34@127.0.0.1`, refuse)).toThrow("it has a stray");
});

test.each([
  ["LOADING Redis is loading the dataset in memory", true],
  ["TRYAGAIN Multiple keys request during rehashing of slot", true],
  ["UNBLOCKED force unblock from blocking operation, instance state changed", true],
  ["ERR Error running script (call to f_1): @user_script:2: -READONLY You can't write", true],
  ["BUSYKEY Target key name already exists.", false],
  ["OOM command not allowed when used memory > 'maxmemory'.", false],
])("whether %j is temporary: %s", (message, expected) => {
  expect(isTemporary(new Error(message))).toBe(expected);
});
