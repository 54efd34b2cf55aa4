import { serve } from "@millrace/parallel/bullmq";

const { url } = JSON.parse(process.argv[2]);
await serve(new URL("tasks.js", import.meta.url), { url, name: "grid", size: 1 }).ready;
console.log(JSON.stringify({ ready: true }));
