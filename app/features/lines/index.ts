import type { Feature } from "../feature.ts";

export const lines: Feature = {};
