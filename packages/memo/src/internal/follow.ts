import { isThenable } from "@millrace/core/extend";
import { observe } from "./replay/replayable.ts";
import { isObject, watch } from "./values.ts";

/** What a cache wants to hear about a result that it keeps. */
export interface Follower {
  /** The value is there: at once, or when its promise fulfils. */
  onReady?: ((value: unknown) => void) | undefined;
  /** Nothing can fail any more. For an iterator, that is when it has been read to its end. */
  onDone?: (() => void) | undefined;
  /** The promise rejected, or the iterator threw. */
  onFailed(): void;
}

/** Whether the result may be a promise or an iterator. There is no need to follow any other. */
export function mayFailLater(result: unknown): result is object {
  return isObject(result) && (isThenable(result) || "next" in result);
}

/** Reports what becomes of a result. Like `watch`, call it before handing the result out. */
export function follow(result: unknown, follower: Follower): void {
  if (isThenable(result)) watch(result, (value) => arrive(value, follower), follower.onFailed);
  else arrive(result, follower);
}

function arrive(value: unknown, follower: Follower): void {
  follower.onReady?.(value);
  if (!observe(value, follower)) follower.onDone?.();
}
