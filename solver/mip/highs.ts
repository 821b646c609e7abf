import load, { type Highs } from "highs";

let loading: Promise<Highs> | undefined;

/** One instance serves a thread. Its WebAssembly cannot be used again after an abort. */
export function loadHighs(): Promise<Highs> {
  loading ??= load({ print() {}, printErr() {} });
  return loading;
}
