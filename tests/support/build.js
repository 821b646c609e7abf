import { buildNode } from "../../scripts/build-node.js";

/** Worker threads and the command line run from dist/, so it is built before any test. */
export async function setup() {
  await buildNode();
}
