import { expect, onTestFinished, test, vi } from "vitest";
import { Countdown, parseRedisUrl } from "./index.ts";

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

test("a countdown starts again on progress, and calls back no more once it is stopped", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let [answers, expiries] = [0, 0];
  const countdown = new Countdown(
    500,
    () => expiries++,
    () => answers,
  );
  vi.advanceTimersByTime(400);
  answers++;
  vi.advanceTimersByTime(500);
  expect([countdown.hasExpired, expiries]).toEqual([false, 0]);
  vi.advanceTimersByTime(100);
  countdown.stop();
  vi.advanceTimersByTime(500);
  expect([countdown.hasExpired, expiries]).toEqual([true, 1]);
});
