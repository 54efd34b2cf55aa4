#!/usr/bin/env node
// Committed, because a package manager does not link a command whose file is not built yet.
import { main } from "../dist/program.js";

await main(process.argv);
