// The build writes bundle.js from ../page: see bundle-page.mjs at the top of this package.
export const script: string;
export const style: string;
/** The hashes by which a Content-Security-Policy allows the two. */
export const scriptHash: string;
export const styleHash: string;
