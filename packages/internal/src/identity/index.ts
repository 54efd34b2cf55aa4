export { describeIdentity, shortIdentity } from "./describe.ts";
