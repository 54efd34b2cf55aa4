import { checkedTotal } from "./checks.ts";
import { play } from "./play.js";

if (process.argv.includes("fail")) checkedTotal([1, -1]);
play().then((result) => console.log(JSON.stringify(result)));
