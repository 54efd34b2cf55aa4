// A thread inherits the flags of `node`, but not what the program has registered.
import "@millrace/compiler/register";

await import("./sweep.js");
