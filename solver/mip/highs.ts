import { setFlagsFromString } from "node:v8";
import load, { type Highs } from "highs";

// By default V8 recompiles so much of HiGHS at once that a first solve takes twice as long.
setFlagsFromString("--wasm-tiering-budget=200000000");

let loading: Promise<Highs> | undefined;

/** One instance serves a thread. Its WebAssembly cannot be used again after an abort. */
export function loadHighs(): Promise<Highs> {
  loading ??= load({ print() {}, printErr() {} });
  return loading;
}
