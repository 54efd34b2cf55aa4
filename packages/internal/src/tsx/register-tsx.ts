/**
 * Lets this thread load TypeScript, with the settings that `findTsconfig` gave, and returns the
 * function that imports it. Node remembers which modules failed, so a retry gives them all new URLs.
 */
export async function registerTsx(
  tsconfig: string | undefined,
  { isRetry = false } = {},
): Promise<(url: string) => Promise<Record<string, unknown>>> {
  const [esm, cjs] = await Promise.all([import("tsx/esm/api"), import("tsx/cjs/api")]);
  let options = {};
  // Projects without "type": "module" need the CommonJS hook too, which takes no such option.
  if (tsconfig === undefined) cjs.register();
  else {
    try {
      withTsconfig(tsconfig, cjs.register);
      options = { tsconfig };
    } catch (error) {
      process.emitWarning(`${tsconfig} cannot be read, and is ignored: ${Object(error).message}`);
      cjs.register();
    }
  }
  if (isRetry) {
    const scope = esm.register({ ...options, namespace: "millrace" });
    return (url) => scope.import(url, import.meta.url);
  }
  esm.register(options);
  return (url) => import(url);
}

function withTsconfig(tsconfig: string, register: () => void): void {
  process.env.TSX_TSCONFIG_PATH = tsconfig;
  try {
    register();
  } finally {
    delete process.env.TSX_TSCONFIG_PATH;
  }
}
