// Builds the command line, the library and the pages. As npm's `prepare`, it also runs for
// `npm pack` and for an install from a git URL.
import { build, install, isInstalled } from "./setup.js";

if (process.env.npm_lifecycle_event !== "prepare") install();
// An install that leaves out the development packages has nothing to build with.
if (isInstalled() || process.env.npm_command === "pack") await build();
