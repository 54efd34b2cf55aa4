// Calls 500 functions with one record, and prints how many ran and the sum of their results.
import { persist, sqliteStore } from "@millrace/store";
import { task } from "@millrace/task";

const [path, json] = process.argv.slice(2);
const store = sqliteStore(path);
let runs = 0;
let total = 0;
for (let i = 0; i < 500; i++) {
  const scaled = task(`scaled/${i}`, ({ z, ä }) => {
    runs++;
    return i * z + ä;
  });
  total += await persist(scaled, { store, ttl: 3_600_000 })(JSON.parse(json));
}
console.log(JSON.stringify({ runs, total }));
