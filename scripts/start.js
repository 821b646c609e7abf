// From a fresh clone to a running app.
import { build, install } from "./setup.js";

install();
await build();
// In this process, so that a signal sent to it reaches the server.
process.argv.splice(2, 0, "serve");
await import("../dist/cli.js");
