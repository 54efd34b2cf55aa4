// Calls a stored function, says whether it ran, and ends without closing the store.
import { persist } from "@millrace/store";
import { redisStore } from "@millrace/store/redis";
import { task } from "@millrace/task";

const double = task("double", (x) => {
  console.log("computed");
  return 2 * x;
});
console.log(await persist(double, { store: redisStore(process.argv[2]) })(21));
