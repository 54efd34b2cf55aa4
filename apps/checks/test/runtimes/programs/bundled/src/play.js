import { answers } from "./app.js";

/** Gives the app's answers, and whether it tried to generate code, which compiled sites do not. */
export async function play() {
  let generatesCode = false;
  globalThis.Function = new Proxy(Function, {
    apply(original, _this, args) {
      generatesCode = true;
      return original(...args);
    },
  });
  return { answers: await answers(), generatesCode };
}
