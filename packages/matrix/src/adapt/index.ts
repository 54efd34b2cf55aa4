export { fromNested } from "../make/from-nested.ts";
export { adapt } from "./adapt.ts";
